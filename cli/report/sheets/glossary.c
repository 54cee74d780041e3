/* The words of the workbook, for a reader who has never seen the program. */
#include "report/sheets/sheets.h"

static const struct {
    const char *term, *meaning;
    gboolean for_batches;
} terms[] = {
    {"GRASP",
     "A search that builds many solutions, partly at random, improves each, and keeps the "
     "best. It proves nothing by itself.",
     FALSE},
    {"Instance", "One case of a problem, such as one factory to lay out.", FALSE},
    {"Configuration", "One choice of the search's settings.", FALSE},
    {"Run", "One search: a configuration on an instance, with a seed.", FALSE},
    {"Repetition",
     "A run with another seed. All configurations get the same seeds, so that their "
     "runs can be paired.",
     TRUE},
    {"Start, iteration", "A newly built solution, and the work of improving it.", FALSE},
    {"Cost", "What is minimised or, in a problem that maximises, the value that is maximised.",
     FALSE},
    {"Reference", "The instance's best-known value or, if none was given, the best found here.",
     FALSE},
    {"Gap",
     "How much worse a cost is than the best-known value, in percent of that. A negative "
     "gap is a new record. A value of 0 gives no gap, unless it is reached.",
     FALSE},
    {"Distance",
     "The same from the reference, where that may be only the best found here. A distance of 0 "
     "does not mean that a solution is good.",
     TRUE},
    {"Points of gap", "A difference of two gaps: from 1.0% to 1.5% is 0.5 points.", TRUE},
    {"Excess cost",
     "The cost's distance from the reference. It takes the gap's place where most "
     "references are 0.",
     TRUE},
    {"Hit",
     "A run that reached the instance's target (the loosest, if they differ) or, without one, its "
     "best-known value. A failed run is a miss.",
     FALSE},
    {"Penalised time",
     "The mean time to a hit, with each miss counted as ten times the longest run on its instance.",
     TRUE},
    {"Won or tied", "The instances on which no other configuration does better.", TRUE},
    {"Standard deviation", "The spread of the repetitions' costs, with n − 1 degrees of freedom.",
     TRUE},
    {"Bounds",
     "Two costs between which every solution lies. Sampled or given bounds are not "
     "proven.",
     FALSE},
    {"Certified gap",
     "The most by which any solution can be better, in percent of the cost, going "
     "by a proven bound. It is large where the bound is weak.",
     FALSE},
    {"Normalised cost", "Where a cost lies between the bounds: 0 at the good one, 1 at the bad.",
     FALSE},
    {"Gate, limit",
     "A gate discards a start whose normalised cost is above its limit. The first "
     "(limit) comes after building; the second (search-limit) after the descent "
     "to a local optimum, before the long search.",
     FALSE},
    {"Clear",
     "Of a difference: its p-value is below 0.05 after Holm's correction. No clear "
     "difference is no proof that there is none.",
     TRUE},
};

void add_glossary(Page *page, const Study *study)
{
    page_add(page, BLOCK_HEADING, "Glossary");
    Table *table = table_new("Term", "Meaning", NULL);
    table->prose = TRUE;
    for (size_t i = 0; i < G_N_ELEMENTS(terms); i++) {
        if (terms[i].for_batches && study->is_answer)
            continue;
        table_add_borrowed(table, terms[i].term);
        table_add_borrowed(table, terms[i].meaning);
    }
    page_add_table(page, table);
}

void add_run_columns(Page *page, const Study *study)
{
    page_add(page, BLOCK_HEADING, "The columns of Runs");
    page_add(page, BLOCK_NOTE,
             "Each setting that differs between configurations has a column too. A column that "
             "would be empty is left out.");
    Table *table = table_new("Column", "Meaning", NULL);
    table->prose = TRUE;
    explain_run_columns(table, study);
    page_add_table(page, table);
}
