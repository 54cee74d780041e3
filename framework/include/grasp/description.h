/* A solution in its users' words: small tables, and pictures. */
#ifndef GRASP_DESCRIPTION_H
#define GRASP_DESCRIPTION_H

#include <grasp/api.h>

G_BEGIN_DECLS

/* For one thread at a time. Every string that is handed in is copied. */
typedef struct GraspDescription GraspDescription;

/* For `describe`: the solution from which the user had the run start, or NULL. Borrowed. */
GRASP_API const int32_t *grasp_description_start(const GraspDescription *description);

/* Starts a table. The column headings end with NULL. Cells then fill it row by row. */
GRASP_API void grasp_description_add_table(GraspDescription *description, const char *title,
                                           ...) G_GNUC_NULL_TERMINATED;
GRASP_API void grasp_description_add_text(GraspDescription *description, const char *format, ...)
    G_GNUC_PRINTF(2, 3);
GRASP_API void grasp_description_add_number(GraspDescription *description, double number);

/* Puts a labelled point on a plain plan, which a workbook draws if there is no picture. */
GRASP_API void grasp_description_add_point(GraspDescription *description, const char *label,
                                           double x, double y);

typedef struct {
    const char *text; /* NULL for a number */
    double number;
} GraspCell;

typedef struct {
    const char *title;
    size_t column_count, row_count;
    const char *const *headings;
    const GraspCell *cells; /* row by row */
} GraspTable;

typedef struct {
    const char *label;
    double x, y;
} GraspPoint;

/* Table or point `index`; NULL past the last. Borrowed until the description changes. */
GRASP_API const GraspTable *grasp_description_table(const GraspDescription *description,
                                                    size_t index);
GRASP_API const GraspPoint *grasp_description_point(const GraspDescription *description,
                                                    size_t index);

/* Pictures. A plugin says what is where, in its own units; the program chooses scale and colours.
 */

typedef enum {
    GRASP_PICTURE_MAP,      /* x runs right and y up, on one scale, which all maps share */
    GRASP_PICTURE_TIMELINE, /* x is a time; y counts rows, from the top */
} GraspPictureKind;

typedef enum {
    GRASP_MARK_BOX,  /* between two corners, with its label inside */
    GRASP_MARK_LINE, /* between two points */
    GRASP_MARK_DOT,  /* at the first point, with its label above */
    GRASP_MARK_ROW,  /* a label in the left margin, at `y` */
    GRASP_MARK_NOTE, /* a line of text below the picture, where it is shown without the tables */
} GraspMarkKind;

/* Each but the first has a look of its own, which a legend explains. */
typedef enum {
    GRASP_ROLE_PLAIN,
    GRASP_ROLE_MOVED,
    GRASP_ROLE_FIXED, /* also a depot, or a note that heads those after it */
    GRASP_ROLE_EMPTY,
    GRASP_ROLE_BLOCKED,
    GRASP_ROLE_FLOW, /* a line, which is wider the greater its weight */
} GraspMarkRole;

typedef struct {
    GraspMarkKind kind;
    GraspMarkRole role;
    double x, y, to_x, to_y;
    const char *label; /* or NULL; '\n' breaks its line */
    double weight;
    int32_t group;     /* from 1, such as a route or a job: its plain marks share a colour */
    void *reserved[2]; /* leave them NULL */
} GraspMark;

/* Starts a picture. Maps are shown two abreast, so today's can stand beside a proposal. */
GRASP_API void grasp_description_add_picture(GraspDescription *description, GraspPictureKind kind,
                                             const char *title_format, ...) G_GNUC_PRINTF(3, 4);
/* Adds a mark to the last picture, on top of those of its kind. It is left out if a number in it is
 * not finite, or if the picture has GRASP_MOST_MARKS, which its title then says. */
GRASP_API void grasp_description_add_mark(GraspDescription *description, const GraspMark *mark);
#define GRASP_MOST_MARKS 50000

typedef struct {
    GraspPictureKind kind;
    const char *title;
    size_t mark_count;
    const GraspMark *marks; /* no label is NULL */
} GraspPicture;

/* Picture `index`; NULL past the last. Borrowed until the description changes. */
GRASP_API const GraspPicture *grasp_description_picture(const GraspDescription *description,
                                                        size_t index);

GRASP_API void grasp_description_free(GraspDescription *description);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(GraspDescription, grasp_description_free)

G_END_DECLS

#endif
