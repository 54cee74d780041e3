#include "dispatch.h"

#include "common/interrupt.h"
#include "help.h"

#include <locale.h>

static gboolean check_operands(const Command *command, const Arguments *arguments, GError **error)
{
    if (arguments->operand_count > command->most_operands)
        return usage_error(error, "'%s' is one argument too many; usage: %s %s",
                           arguments->operands[command->most_operands], arguments->program,
                           command->usage);
    if (arguments->operand_count < command->least_operands)
        return usage_error(error, "an argument is missing; usage: %s %s", arguments->program,
                           command->usage);
    return TRUE;
}

/* Settings are checked later, once their problem is known. */
static gboolean check_usage(const Command *command, const Arguments *arguments, GError **error)
{
    return (command->takes_settings || arguments_check(arguments, NULL, error)) &&
           check_operands(command, arguments, error);
}

Status command_main(const Command *command, const char *program, char **words)
{
    /* Only the character set: a decimal comma in LC_NUMERIC would corrupt workbooks. */
    setlocale(LC_CTYPE, "");
    interrupt_set_defaults();

    g_autoptr(Arguments) arguments = arguments_parse(program, command->options, words);
    g_autoptr(GError) error = NULL;
    Status status = STATUS_DONE;
    if (arguments->help)
        help_print_command(command, arguments, &error);
    else if (check_usage(command, arguments, &error))
        status = command->run(arguments, &error);
    if (error) {
        print_error(error);
        status = status_of_error(error);
    }
    return finish_output(status);
}
