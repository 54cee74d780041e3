/* A problem: what a plugin fills in. `load` and `cost` alone give a working solver. */
#ifndef GRASP_PROBLEM_H
#define GRASP_PROBLEM_H

#include <grasp/description.h>
#include <grasp/lists.h>
#include <grasp/phases.h>
#include <grasp/settings.h>
#include <grasp/text.h>

G_BEGIN_DECLS

/* A solution is `length` values of int32_t. They count from 0 here, and from 1 for users. */
typedef enum {
    GRASP_PERMUTATION, /* each of 0 to length - 1 once */
    GRASP_SUBSET,      /* 1 for a member, else 0 */
    GRASP_LABELS,      /* each entry is one of 0 to labels - 1 */
    GRASP_LISTS,       /* each item once, in ordered lists: see lists.h */
} GraspEncoding;

typedef enum { GRASP_MINIMIZE, GRASP_MAXIMIZE } GraspSense;

typedef struct {
    int32_t length;
    int32_t labels;   /* for GRASP_LABELS */
    int32_t members;  /* for GRASP_SUBSET: the size of every solution, or 0 for any size */
    GraspSense sense; /* starts as the problem's */
    union {
        int32_t reserved[4]; /* leave them 0 */
        int32_t lists;       /* for GRASP_LISTS: grasp_load_lists() sets it */
    };
} GraspShape;

/* What a problem may say of its solutions. They are bits: join them with `|`. */
typedef enum {
    /* Permutations: the last item leads back to the first, so rotation changes nothing. */
    GRASP_TRAIT_CYCLE = 1 << 0,
    /* Labels and lists: renumbering them changes nothing. Users are shown no empty list. */
    GRASP_TRAIT_ALIKE = 1 << 1,
    /* Lists: the cost is the greatest `list_cost`, and not their sum. It is minimised. */
    GRASP_TRAIT_LONGEST_LIST = 1 << 2,
    /* Labels: the cost is the number of labels in use, which is minimised, and `violation` says
     * whether they are enough. The labels are alike. */
    GRASP_TRAIT_FEWEST_LABELS = 1 << 3,
} GraspTrait;

/* The ways in which the built-in phases change a solution. They are bits: join them with `|`. */
typedef enum {
    /* Permutations and lists. `first` and `second` are positions. In lists they move items only,
     * and a reversal stays within its list. */
    GRASP_MOVE_SWAP = 1 << 0,    /* the two trade values; first < second */
    GRASP_MOVE_INSERT = 1 << 1,  /* the value at `first` ends at `second`; those between shift */
    GRASP_MOVE_REVERSE = 1 << 2, /* from `first` to `second`, both included; first < second */
    /* Subsets of any size. Entry `first` becomes `second`: 1 as it joins, 0 as it leaves. */
    GRASP_MOVE_FLIP = 1 << 3,
    /* Labels. Entry `first` takes the label `second`, which is not the one it has. */
    GRASP_MOVE_RELABEL = 1 << 4,
    /* Subsets: member `first` leaves and `second` joins.
     * Labels: two entries trade their labels, which differ; first < second. */
    GRASP_MOVE_EXCHANGE = 1 << 5,
    /* Permutations and lists: a stretch of items moves as one. It has three numbers, so it is
     * shown to `segment_delta` and to no callback that takes a GraspMove. */
    GRASP_MOVE_SEGMENT = 1 << 6,
    /* Lists: two lists trade what they hold from the positions `first` and `second` on. Either may
     * be the position of its list's end; first < second. */
    GRASP_MOVE_TAILS = 1 << 7,
    /* Those of `draw_move`, which are used whether or not `moves` names them. Name them alone to
     * search with no other kind. */
    GRASP_MOVE_OWN = 1 << 8,
} GraspMoveKind;

typedef struct {
    GraspMoveKind kind;
    int32_t first, second;
} GraspMove;

/* A move of the problem's own. The framework keeps it and does not read it. */
typedef struct {
    int32_t numbers[8];
} GraspOwnMove;

/* An entry of a permutation or of labels that the construction has yet to fill. */
#define GRASP_UNSET (-1)

/* A matrix in memory, row by row. One without a name ends a list of them. */
typedef struct {
    const char *name; /* of the setting whose file it stands for */
    size_t rows, columns;
    const double *values;
} GraspArray;

/* What `load` is given and fills in. It lasts for that call; fields are added at the end only. */
typedef struct {
    GraspText *text; /* the instance file; NULL if FOR_LOAD files stand in its place */
    const GraspSettings *settings; /* read only those that are GRASP_SETTING_FOR_LOAD */
    GraspShape shape;              /* set at least `length` */
    GError *error;                 /* set it, or let `text` fail, to refuse the instance */
    unsigned traits;               /* starts as the problem's; change it for this instance */
    const GraspArray *arrays; /* NULL, unless they are the instance and `text` holds no value */
} GraspLoad;

/* These are for `load` to call, on its own thread. */

/* Sets the shape of GRASP_LISTS, whose `length` is the items and an end for each list. */
static inline void grasp_load_lists(GraspLoad *load, int32_t items, int32_t lists)
{
    int64_t length = (int64_t)items + lists;
    load->shape.length = length <= G_MAXINT32 ? (int32_t)length : 0;
    load->shape.lists = lists;
}

/* Opens a further file of the instance, which then counts in its checksum. The path is taken as it
 * is. The framework frees the text and collects its error. NULL, with `load->error`, on failure. */
GRASP_API GraspText *grasp_load_open(GraspLoad *load, const char *path);

/* Tells the user how the input was read, where another reading would change the cost. */
GRASP_API void grasp_load_note(GraspLoad *load, const char *format, ...) G_GNUC_PRINTF(2, 3);
/* The same where the reading that was taken may well be the wrong one. */
GRASP_API void grasp_load_warn(GraspLoad *load, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* Whether `load->error` is set, or one of the instance's texts has failed. */
GRASP_API gboolean grasp_load_failed(const GraspLoad *load);

/* Gives the instance a solution of its own, such as today's, from which a run starts unless the
 * setting `start` names another. Set the shape first. The solution is copied. */
GRASP_API void grasp_load_start(GraspLoad *load, const int32_t *solution);

/* A row of a table of counters, which every result reports. A row without a name ends it. */
typedef struct {
    const char *name; /* lower-case words joined by '_' */
    const char *help;
} GraspCounter;

/* Static, and grown at the end only. `data` is what `load` returned. Threads share it, so no
 * callback but `unload` may change it. No callback prints, aborts, or keeps a solution pointer. */
struct GraspProblem {
    size_t size;         /* sizeof(GraspProblem) */
    const char *name;    /* what users type: letters and digits, joined by '-' or '_' */
    const char *summary; /* one line */
    GraspEncoding encoding;
    GraspSense sense;

    /* Reads an instance, perhaps while other threads load others. If it fails and yet returns data,
     * the framework unloads that and calls nothing else on it. */
    void *(*load)(GraspLoad *load);
    /* Frees it. Optional: g_free() by default. */
    void (*unload)(void *data);
    /* The cost of a valid solution, feasible or not, computed plainly. Every reported cost comes
     * from here. One that is not finite marks the solution as infeasible. */
    double (*cost)(const void *data, const int32_t *solution);

    /* All that follows is optional. */

    /* 0 for a feasible solution, else how far it is from one. */
    double (*violation)(const void *data, const int32_t *solution);

    /* Static tables, each ended by a row without a name. */
    const GraspSetting *settings;
    const GraspCounter *counters;

    /* Scratch memory for one thread of one run. `kernel` is one that this processor has, and no
     * wider than the phases' `widest_kernel`. NULL, with an error, refuses the run. It may run on
     * another thread than the one that will use it, and some go unused. */
    void *(*workspace_new)(const void *data, const GraspSettings *settings, GraspKernel kernel,
                           GError **error);
    /* Frees it: g_free() by default. It may run on another thread than the one that used it. */
    void (*workspace_free)(void *workspace);

    /* The phases that the problem runs itself. Static. */
    const GraspPhases *phases;

    /* How unlike two solutions are, from 0 to `length`, where different vectors can mean the same
     * solution. By default, the number of entries that differ. */
    int32_t (*distance)(const void *data, const int32_t *first, const int32_t *second);

    /* Adds tables, and perhaps points, that say what a solution means. */
    void (*describe)(const void *data, const int32_t *solution, GraspDescription *description);

    /* Reads a solution written in the users' words. Returns FALSE, having read nothing, to leave
     * the file to the framework's reader of numbers. Errors go to `text`. */
    gboolean (*read_solution)(const void *data, GraspText *text, int32_t *solution);

    /* The data under a name and version that a bound method asks for, or NULL. Borrowed. */
    const void *(*view)(const void *data, const char *name, int version);
    /* The bound method that `bounds = auto` means. Without one it is `sampled`. */
    const char *default_bounds;

    /* The rest makes the built-in phases greedy and fast. Each callback finds the data, this
     * thread's workspace and the current solution in `step`. It may change the workspace and add
     * to the counters. It leaves the solution alone, draws nothing, and ignores `step->cost`. */

    /* The kinds of move to search with. No callback is shown another kind. 0 allows all of the
     * encoding's, and lets the framework leave out those that would not pay. A subset of any size
     * needs flips, and one of fixed size needs exchanges. */
    unsigned moves;

    /* What it is worth to give `entry` this `value` in a partly built solution, in the problem's
     * sense: a minimiser prefers low prices. Only the ranking and spacing matter, and a price that
     * is not finite rules the candidate out while another is left. A permutation is filled from
     * its first position on, labels in a random order; a subset grows from empty, and `value` is 1.
     * Lists take `insertion` in its place. It must not rely on `prepare` and `update`. */
    double (*price)(const GraspStep *step, int32_t entry, int32_t value);

    /* The cost after `move` less the cost before it, whatever the sense. Not finite if the cost
     * after it is not. It is never asked while the cost before is not finite. */
    double (*delta)(const GraspStep *step, const GraspMove *move);
    /* The same for `violation`. */
    double (*violation_delta)(const GraspStep *step, const GraspMove *move);

    /* Many values of `delta` in one call, for when they share work or are cheaper than a call. It
     * needs no `delta` beside it. It sets `deltas[second]` for each move of this kind and `first`.
     * For flips, `first` is GRASP_UNSET and it sets `deltas[entry]` for every entry. The array has
     * `length` places (`labels` for relabelling); those that stand for no move may hold anything.
     * Lists are not scanned. */
    void (*scan)(const GraspStep *step, GraspMoveKind kind, int32_t first, double *deltas);

    /* For deltas that read tables in the workspace. `prepare` fills them from the solution, before
     * any delta is asked. `update` corrects them for a move that is about to be applied, so it sees
     * the solution as `delta` did. Without `update`, and for a segment or a move of the problem's
     * own, `prepare` runs again after the move. */
    void (*prepare)(const GraspStep *step);
    void (*update)(const GraspStep *step, const GraspMove *move);

    /* The GraspTrait bits that hold. */
    unsigned traits;

    /* A cost that no feasible solution can beat, such as 0 conflicts; NaN if none is known. It
     * counts as a proven bound, so a run that meets it is done. */
    double (*ideal)(const void *data);

    /* Permutations and lists: how far apart two items are, best of all what it costs for `second`
     * to follow `first`. Low is near, whatever the sense, and moves then bring near items together.
     * Where a permutation's cost is the sum of this over its neighbours, no `delta` is needed. */
    double (*remoteness)(const void *data, int32_t first, int32_t second);

    /* Labels and subsets: lists the entries that are worth moving now, each once, and returns how
     * many. `entries` has `length` places. The tables of `prepare` are up to date. */
    int32_t (*focus)(const GraspStep *step, int32_t *entries);

    /* `delta` for the move of the `count` items from position `first` on, which keep their order
     * and end up starting at position `second`. */
    double (*segment_delta)(const GraspStep *step, int32_t first, int32_t count, int32_t second);

    /* Permutations and lists: what the cost of `list` gains if `item` joins it, for each of its
     * `count` + 1 places. A permutation is one list, which here lacks some items; it costs as if
     * they did not exist. For a problem with `violation`, `violations` gets the same for that, and
     * is otherwise NULL. A price that is not finite rules the place out while another is left.
     * It reads neither `step->solution` nor the tables of `prepare`. */
    void (*insertion)(const GraspStep *step, GraspList list, int32_t item, double *prices,
                      double *violations);

    /* Lists: one list's part of `cost` and of `violation`, which are the sums of these over all
     * lists, empty ones too. A move is then judged by the lists that it touches. */
    double (*list_cost)(const void *data, GraspList list);
    double (*list_violation)(const void *data, GraspList list);

    /* Moves of the problem's own, for every encoding. `draw_move` draws one from `step->random`, or
     * returns FALSE if it found none. `apply_move` makes it in `solution`, which holds the same
     * values as `step->solution` and may be it. It leaves a valid solution, and the tables of
     * `prepare` as they are. `judge_move` is optional: it is `delta` for such a move, and sets
     * `*violation`, which starts at 0, to the change in that. */
    gboolean (*draw_move)(const GraspStep *step, GraspOwnMove *move);
    void (*apply_move)(const GraspStep *step, const GraspOwnMove *move, int32_t *solution);
    double (*judge_move)(const GraspStep *step, const GraspOwnMove *move, double *violation);

    /* For a problem that reads workbooks (table.h): adds a table for each sheet of a small
     * instance, with the sheet's title. `grasp template` writes them. */
    void (*fill_template)(GraspDescription *sheets);

    /* For callbacks that can fail, as those in another language can. One that fails returns NaN or
     * does nothing, and keeps its error, which this moves to `error`; FALSE if there is none. The
     * run, the bounds or the check then fails with it. It may run on any thread. */
    gboolean (*take_error)(const void *data, GError **error);

    /* What is wrong with an infeasible solution, as a clause in the users' words, for g_free(). A
     * run that finds no feasible solution says this of the nearest. */
    char *(*explain_violation)(const void *data, const int32_t *solution);
};

/* The tables of `fill_template`, for the caller to free; NULL if the problem has none. `problem`
 * comes from a registry. */
GRASP_API GraspDescription *grasp_problem_template(const GraspProblem *problem);

G_END_DECLS

#endif
