#include "proposal.h"

#include <math.h>

typedef struct {
    char *what;
    int32_t moves;
    double cost;
} Step;

static void step_clear(void *step)
{
    g_free(((Step *)step)->what);
}

Proposal proposal_new(const char *mover, GraspSense sense, double cost, double cost_today)
{
    GArray *steps = g_array_new(FALSE, FALSE, sizeof(Step));
    g_array_set_clear_func(steps, step_clear);
    return (Proposal){mover, sense, cost, cost_today, g_ptr_array_new_with_free_func(g_free),
                      steps};
}

void proposal_clear(Proposal *proposal)
{
    g_ptr_array_unref(proposal->moves);
    g_array_unref(proposal->steps);
}

void proposal_add_move(Proposal *proposal, const char *name, const char *from, const char *to)
{
    g_ptr_array_add(proposal->moves, g_strdup(name));
    g_ptr_array_add(proposal->moves, g_strdup(from));
    g_ptr_array_add(proposal->moves, g_strdup(to));
}

int32_t proposal_count_moves(const Proposal *proposal)
{
    return (int32_t)(proposal->moves->len / 3);
}

void proposal_add_step(Proposal *proposal, const char *what, int32_t moves, double cost)
{
    Step step = {g_strdup(what), moves, cost};
    g_array_append_val(proposal->steps, step);
}

static double rounded(double number, const char *format)
{
    char digits[G_ASCII_DTOSTR_BUF_SIZE];
    return g_ascii_strtod(g_ascii_formatd(digits, sizeof digits, format, number), NULL);
}

/* Without the noise that the difference of two sums has in its last digits. */
static double saving_of(const Proposal *proposal, double cost)
{
    double saving = proposal->sense == GRASP_MAXIMIZE ? cost - proposal->cost_today
                                                      : proposal->cost_today - cost;
    if (fabs(saving) < 1e-12 * fabs(cost))
        return 0;
    return saving == rint(saving) ? saving : rounded(saving, "%.10g");
}

/* NaN if the whole is 0. */
static double percent_of(double part, double whole)
{
    return whole != 0 ? round(1000 * part / fabs(whole)) / 10 : NAN;
}

static void add_percent(GraspDescription *description, double part, double whole)
{
    if (whole != 0)
        grasp_description_add_number(description, percent_of(part, whole));
    else
        grasp_description_add_text(description, "%s", "");
}

static void add_steps(const Proposal *proposal, GraspDescription *description)
{
    grasp_description_add_table(description, "The best few moves alone", "Step", "Moves so far",
                                "Saving so far", "Of today's cost (%)", "Of the full saving (%)",
                                NULL);
    for (guint i = 0; i < proposal->steps->len; i++) {
        const Step *step = &g_array_index(proposal->steps, Step, i);
        double saving = saving_of(proposal, step->cost);
        grasp_description_add_text(description, "%s", step->what);
        grasp_description_add_number(description, step->moves);
        grasp_description_add_number(description, saving);
        add_percent(description, saving, proposal->cost_today);
        add_percent(description, saving, MAX(saving_of(proposal, proposal->cost), 0));
    }
}

void proposal_add_tables(const Proposal *proposal, GraspDescription *description)
{
    if (isnan(proposal->cost_today))
        return;
    grasp_description_add_table(description, "Today and the proposal", "Cost today",
                                "Cost proposed", "Saving", "Saving (%)", "Moves", NULL);
    grasp_description_add_number(description, proposal->cost_today);
    grasp_description_add_number(description, proposal->cost);
    grasp_description_add_number(description, saving_of(proposal, proposal->cost));
    add_percent(description, saving_of(proposal, proposal->cost), proposal->cost_today);
    grasp_description_add_number(description, proposal_count_moves(proposal));
    if (proposal->moves->len > 0)
        grasp_description_add_table(description, "Moves", proposal->mover, "From", "To", NULL);
    for (guint i = 0; i < proposal->moves->len; i++)
        grasp_description_add_text(description, "%s", (const char *)proposal->moves->pdata[i]);
    if (proposal->steps->len > 0)
        add_steps(proposal, description);
}

typedef struct {
    char text[2 * GRASP_NUMBER_SIZE];
} Figure;

static Figure figure_of(double number)
{
    Figure figure;
    grasp_format_number(figure.text, fabs(number) >= 1e4 ? rint(number) : rounded(number, "%.5g"));
    return figure;
}

/* "120 (7.5%)" */
static Figure figure_of_saving(const Proposal *proposal, double cost)
{
    double saving = fabs(saving_of(proposal, cost));
    Figure figure = figure_of(saving);
    if (proposal->cost_today != 0)
        g_snprintf(figure.text, sizeof figure.text, "%s (%s%%)", figure_of(saving).text,
                   figure_of(percent_of(saving, proposal->cost_today)).text);
    return figure;
}

G_GNUC_PRINTF(3, 4)
static void add_note(GraspDescription *description, GraspMarkRole role, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    grasp_description_add_mark(description,
                               &(GraspMark){.kind = GRASP_MARK_NOTE, .role = role, .label = text});
}

static const char *word_for_moves(int32_t count)
{
    return count == 1 ? "move" : "moves";
}

static const char *word_for_cost(const Proposal *proposal)
{
    return proposal->sense == GRASP_MAXIMIZE ? "value" : "cost";
}

static const char *word_for_saves(const Proposal *proposal)
{
    return proposal->sense == GRASP_MAXIMIZE ? "gains" : "saves";
}

void proposal_begin_today(const Proposal *proposal, GraspDescription *description)
{
    grasp_description_add_picture(description, GRASP_PICTURE_MAP, "Today: %s %s",
                                  word_for_cost(proposal), figure_of(proposal->cost_today).text);
    if (proposal->moves->len == 0)
        return;
    add_note(description, GRASP_ROLE_FIXED, "The best few moves alone, with the totals so far");
    if (proposal->steps->len == 0)
        add_note(description, GRASP_ROLE_PLAIN, "No small step was found that pays by itself.");
    for (guint i = 0; i < proposal->steps->len; i++) {
        const Step *step = &g_array_index(proposal->steps, Step, i);
        add_note(description, GRASP_ROLE_PLAIN, "%u. %s: %s %s with %d %s", i + 1, step->what,
                 word_for_saves(proposal), figure_of_saving(proposal, step->cost).text, step->moves,
                 word_for_moves(step->moves));
    }
}

void proposal_begin_proposed(const Proposal *proposal, GraspDescription *description)
{
    double saving = saving_of(proposal, proposal->cost);
    int32_t count = proposal_count_moves(proposal);
    g_autofree char *verdict =
        isnan(saving) ? g_strdup("")
        : saving == 0
            ? g_strdup(", the same as today")
            : g_strdup_printf(", which %s %s", saving > 0 ? word_for_saves(proposal) : "loses",
                              figure_of_saving(proposal, proposal->cost).text);
    grasp_description_add_picture(description, GRASP_PICTURE_MAP, "Proposal: %s %s%s",
                                  word_for_cost(proposal), figure_of(proposal->cost).text, verdict);
    if (!isnan(saving))
        add_note(description, GRASP_ROLE_FIXED, "%d %s", count, word_for_moves(count));
    for (guint i = 0; i < proposal->moves->len; i += 3) {
        char **move = (char **)&proposal->moves->pdata[i];
        add_note(description, GRASP_ROLE_PLAIN, "%s: from %s to %s", move[0], move[1], move[2]);
    }
}
