#include "check/cases.h"

#define MOST_CASES 400

typedef struct {
    const Rule *rule;
    Case tried;
} Inquiry;

gboolean case_blame(Case *tried, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_string_vprintf(tried->fault, format, arguments);
    va_end(arguments);
    g_string_truncate(tried->example, 0);
    return TRUE;
}

static gboolean inquiry_fails(Checker *checker, void *failing_case)
{
    Inquiry *inquiry = failing_case;
    inquiry->tried.is_void = FALSE;
    return inquiry->rule->is_broken(checker, &inquiry->tried);
}

/* The fault and the example stay those of the last case that failed. */
static void shrink_inquiry(Checker *checker, Inquiry *inquiry)
{
    int32_t *numbers[CASE_NUMBERS];
    for (int i = 0; i < CASE_NUMBERS; i++)
        numbers[i] = &inquiry->tried.numbers[i];
    for (int round = 0; round < 2; round++) {
        shrink_numbers(checker, numbers, CASE_NUMBERS, inquiry_fails, inquiry);
        shrink_solution(checker, inquiry->tried.solution, inquiry_fails, inquiry);
    }
}

int rule_test(Checker *checker, const Rule *rule)
{
    g_autofree int32_t *solution = checker_new_solution(checker);
    g_autoptr(GString) fault = g_string_new(NULL);
    g_autoptr(GString) example = g_string_new(NULL);
    Inquiry inquiry = {rule, {.solution = solution, .fault = fault, .example = example}};
    double deadline = thread_seconds() + SECONDS_FOR_TEST / 2;
    int count = 0;
    checker_start(checker, rule->subject);
    for (int i = 0; i < MOST_CASES && thread_seconds() < deadline; i++) {
        checker_draw_solution(checker, solution);
        if (rule->draw)
            rule->draw(checker, &inquiry.tried);
        if (inquiry_fails(checker, &inquiry)) {
            shrink_inquiry(checker, &inquiry);
            checker_say(checker, GRASP_VERDICT_FAILED, rule->subject, example->str, "%s",
                        fault->str);
            return -1;
        }
        count += !inquiry.tried.is_void;
    }
    return count;
}

void rule_report(Checker *checker, const Rule *rule, const char *claim, int count)
{
    if (count == 0)
        checker_say(checker, GRASP_VERDICT_SKIPPED, rule->subject, NULL,
                    "no case with a finite cost was found to test it on; try another instance");
    else if (count > 0)
        checker_say(checker, GRASP_VERDICT_PASSED, rule->subject, NULL, "%s in %d cases", claim,
                    count);
}

gboolean rule_check(Checker *checker, const Rule *rule, const char *claim)
{
    int count = rule_test(checker, rule);
    rule_report(checker, rule, claim, count);
    return count >= 0;
}
