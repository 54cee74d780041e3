#include "core/description.h"

#include <grasp/memory.h>
#include <math.h>

/* With their texts, this many cells fit in the margin of a check for memory. */
#define CELLS_BETWEEN_CHECKS 16384

typedef struct {
    GraspTable table;
    GPtrArray *headings;
    GArray *cells; /* always whole rows: those past `filled` are blank */
    guint filled;
    gboolean is_cut;
} Table;

typedef struct {
    GraspPicture picture;
    GArray *marks;
    gboolean is_cut;
} Picture;

struct GraspDescription {
    GStringChunk *strings;
    GPtrArray *tables;
    GArray *points;
    GPtrArray *pictures;
    int32_t *start;
};

static void table_free(void *pointer)
{
    Table *table = pointer;
    g_ptr_array_unref(table->headings);
    g_array_unref(table->cells);
    g_free(table);
}

static void picture_free(void *pointer)
{
    Picture *picture = pointer;
    g_array_unref(picture->marks);
    g_free(picture);
}

GraspDescription *description_new(void)
{
    GraspDescription *description = g_new0(GraspDescription, 1);
    description->strings = g_string_chunk_new(1024);
    description->tables = g_ptr_array_new_with_free_func(table_free);
    description->points = g_array_new(FALSE, FALSE, sizeof(GraspPoint));
    description->pictures = g_ptr_array_new_with_free_func(picture_free);
    return description;
}

void grasp_description_free(GraspDescription *description)
{
    if (!description)
        return;
    g_string_chunk_free(description->strings);
    g_ptr_array_unref(description->tables);
    g_array_unref(description->points);
    g_ptr_array_unref(description->pictures);
    g_free(description->start);
    g_free(description);
}

void description_set_start(GraspDescription *description, int32_t *start)
{
    description->start = start;
}

const int32_t *grasp_description_start(const GraspDescription *description)
{
    return description->start;
}

/* A copy in valid UTF-8, since it is bound for JSON and workbooks. */
static char *keep(GraspDescription *description, const char *text)
{
    g_autofree char *valid = g_utf8_make_valid(text ? text : "", -1);
    return g_string_chunk_insert(description->strings, valid);
}

void grasp_description_add_table(GraspDescription *description, const char *title, ...)
{
    Table *table = g_new0(Table, 1);
    table->headings = g_ptr_array_new();
    table->cells = g_array_new(FALSE, FALSE, sizeof(GraspCell));
    va_list headings;
    va_start(headings, title);
    for (const char *heading; (heading = va_arg(headings, const char *));)
        g_ptr_array_add(table->headings, keep(description, heading));
    va_end(headings);
    if (table->headings->len == 0)
        g_ptr_array_add(table->headings, keep(description, ""));

    table->table.title = keep(description, title);
    table->table.column_count = table->headings->len;
    table->table.headings = (const char *const *)table->headings->pdata;
    g_ptr_array_add(description->tables, table);
}

/* A description has no error to give, so a table that cannot grow ends, and its title says so. */
static gboolean has_room(GraspDescription *description, Table *table)
{
    if (table->is_cut || (table->filled + 1) % CELLS_BETWEEN_CHECKS != 0)
        return !table->is_cut;
    if (grasp_memory_check(2.0 * table->cells->len * sizeof(GraspCell), "a table", NULL))
        return TRUE;
    g_autofree char *title = g_strconcat(table->table.title, " (cut short: out of memory)", NULL);
    table->table.title = keep(description, title);
    table->is_cut = TRUE;
    return FALSE;
}

static void add_cell(GraspDescription *description, const char *text, double number)
{
    if (description->tables->len == 0)
        grasp_description_add_table(description, "Solution", NULL);
    Table *table = description->tables->pdata[description->tables->len - 1];
    if (!has_room(description, table))
        return;
    if (table->filled == table->cells->len) {
        GraspCell blank = {.text = ""};
        for (size_t i = 0; i < table->table.column_count; i++)
            g_array_append_val(table->cells, blank);
        table->table.row_count++;
        table->table.cells = &g_array_index(table->cells, GraspCell, 0);
    }
    g_array_index(table->cells, GraspCell, table->filled++) =
        (GraspCell){text ? keep(description, text) : NULL, number};
}

void grasp_description_add_text(GraspDescription *description, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    add_cell(description, text, 0);
}

void grasp_description_add_number(GraspDescription *description, double number)
{
    add_cell(description, NULL, number);
}

void grasp_description_add_point(GraspDescription *description, const char *label, double x,
                                 double y)
{
    GraspPoint point = {keep(description, label), x, y};
    g_array_append_val(description->points, point);
}

const GraspTable *grasp_description_table(const GraspDescription *description, size_t index)
{
    if (index >= description->tables->len)
        return NULL;
    const Table *table = description->tables->pdata[index];
    return &table->table;
}

const GraspPoint *grasp_description_point(const GraspDescription *description, size_t index)
{
    if (index >= description->points->len)
        return NULL;
    return &g_array_index(description->points, GraspPoint, index);
}

void grasp_description_add_picture(GraspDescription *description, GraspPictureKind kind,
                                   const char *title_format, ...)
{
    va_list arguments;
    va_start(arguments, title_format);
    g_autofree char *title = g_strdup_vprintf(title_format, arguments);
    va_end(arguments);
    Picture *picture = g_new0(Picture, 1);
    picture->picture.kind = kind == GRASP_PICTURE_TIMELINE ? kind : GRASP_PICTURE_MAP;
    picture->picture.title = keep(description, title);
    picture->marks = g_array_new(FALSE, FALSE, sizeof(GraspMark));
    g_ptr_array_add(description->pictures, picture);
}

static gboolean can_be_drawn(const GraspMark *mark)
{
    return (unsigned)mark->kind <= GRASP_MARK_NOTE && (unsigned)mark->role <= GRASP_ROLE_FLOW &&
           isfinite(mark->x) && isfinite(mark->y) && isfinite(mark->to_x) && isfinite(mark->to_y) &&
           isfinite(mark->weight);
}

void grasp_description_add_mark(GraspDescription *description, const GraspMark *mark)
{
    if (description->pictures->len == 0)
        grasp_description_add_picture(description, GRASP_PICTURE_MAP, "Solution");
    Picture *picture = description->pictures->pdata[description->pictures->len - 1];
    if (picture->is_cut || !can_be_drawn(mark))
        return;
    if (picture->marks->len == GRASP_MOST_MARKS) {
        g_autofree char *title = g_strconcat(picture->picture.title, " (cut short)", NULL);
        picture->picture.title = keep(description, title);
        picture->is_cut = TRUE;
        return;
    }
    GraspMark copy = *mark;
    copy.label = mark->label ? keep(description, mark->label) : "";
    g_array_append_val(picture->marks, copy);
    picture->picture.marks = &g_array_index(picture->marks, GraspMark, 0);
    picture->picture.mark_count++;
}

const GraspPicture *grasp_description_picture(const GraspDescription *description, size_t index)
{
    if (index >= description->pictures->len)
        return NULL;
    const Picture *picture = description->pictures->pdata[index];
    return &picture->picture;
}
