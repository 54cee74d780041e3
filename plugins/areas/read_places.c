/* Tables of rectangles: fixed departments, today's layout, and blocked parts of the floor. */
#include "read.h"
#include "records.h"

#define BLOCK_TITLES "blocked|blockedparts|blockedareas|obstacles|columns|aisles"

/* Measured places may overlap by this share of the smaller. */
#define SLIGHT_OVERLAP 0.05

static gboolean find_places(const GraspSheet *sheet, GraspColumn *columns, GraspExtent *records)
{
    if (!grasp_sheet_find_columns(sheet, columns, records))
        return grasp_sheet_fail(
            sheet, GRASP_NOWHERE, GRASP_NOWHERE,
            "expected rows under the headings %s'x', 'y', 'width' and 'height', "
            "where x and y are the lower left corner",
            columns[COLUMN_NAME].required ? "'department', " : "");
    records_note_unused(sheet, columns, *records);
    return TRUE;
}

static gboolean is_same_place(const Box *box, const Box *other)
{
    return box_shared(box, other, 0) * box_shared(box, other, 1) >
               0.99 * MAX(box_area(box), box_area(other)) &&
           box_overlaps(box, other, 0);
}

static void read_today(const Record *record, Department *department)
{
    Box place = record_place(record);
    if (department->has_place && !is_same_place(&place, &department->place))
        grasp_sheet_fail(record->sheet, record->row, GRASP_NOWHERE,
                         "'%s' has another place already; keep one", department->name);
    else if (department->is_fixed && !department->has_place)
        record_fix(record, department);
    else if (!department->has_place)
        department->place = place;
    department->has_place = TRUE;
}

static void read_fixed(const Record *record, Department *department)
{
    department->is_fixed = TRUE;
    read_today(record, department);
    record_fix(record, department);
}

static void read_named(Plant *plant, const GraspSheet *sheet, const GraspNames *names,
                       void (*read)(const Record *, Department *))
{
    GraspColumn columns[] = {{NAME_HEADINGS, TRUE, 0}, COLUMNS_OF_PLACE(TRUE), {0}};
    GraspExtent records = {0};
    if (!sheet || !find_places(sheet, columns, &records))
        return;
    for (size_t row = records.top; row < records.bottom && !grasp_sheet_failed(sheet); row++) {
        int32_t index = grasp_sheet_name(sheet, row, columns->index, names, "department");
        if (index >= 0)
            read(&(Record){sheet, columns, row}, &plant->departments[index]);
    }
}

static void read_blocks(Plant *plant, const GraspSheet *sheet)
{
    GraspColumn columns[] = {
        {"name|what|label|part|obstacle|type|kind|id", FALSE, 0}, COLUMNS_OF_PLACE(TRUE), {0}};
    GraspExtent records = {0};
    if (!sheet || !find_places(sheet, columns, &records))
        return;
    if (records.bottom - records.top > MOST_BLOCKS) {
        grasp_sheet_fail(sheet, GRASP_NOWHERE, GRASP_NOWHERE,
                         "it lists %zu blocked parts, but the limit is %d; join some",
                         records.bottom - records.top, MOST_BLOCKS);
        return;
    }
    plant->blocks = g_new(Block, records.bottom - records.top);
    for (size_t row = records.top; row < records.bottom && !grasp_sheet_failed(sheet); row++) {
        Box place = record_place(&(Record){sheet, columns, row});
        if (!box_overlaps(&place, &plant->floor, 0))
            grasp_sheet_fail(sheet, row, GRASP_NOWHERE,
                             "it lies outside the floor, which runs from (0, 0) to (%g, %g)",
                             plant->floor.high[0], plant->floor.high[1]);
        plant->blocks[plant->block_count++] =
            (Block){g_strdup(grasp_sheet_cell(sheet, row, columns->index)), place};
    }
}

static gboolean check_all_placed(const Plant *plant, GraspLoad *load)
{
    const Department *placed = NULL, *missing = NULL;
    for (int32_t i = plant->count; i-- > 0;) {
        const Department *department = &plant->departments[i];
        if (department->is_fixed && !department->has_place)
            return refuse(load, "'%s' is fixed, but has no place; give its x, y, width and height",
                          department->name);
        if (!department->is_fixed)
            *(department->has_place ? &placed : &missing) = department;
    }
    return !placed || !missing ||
           refuse(load,
                  "today's layout has a place for '%s', but none for '%s'; give one to every "
                  "department, or to none but the fixed",
                  placed->name, missing->name);
}

static double shared_area(const Box *box, const Box *other)
{
    return MAX(box_shared(box, other, 0), 0) * MAX(box_shared(box, other, 1), 0);
}

/* For g_free(); NULL if nothing is wrong with where a department is today. */
static char *fault_of_place(const Plant *plant, const Department *department)
{
    const Box *place = &department->place;
    if (shared_area(place, &plant->floor) < (1 - SLIGHT_OVERLAP) * box_area(place))
        return g_strdup("reaches past the floor");
    for (const Department *other = plant->departments; other < plant->departments + plant->count;
         other++)
        if (other != department &&
            shared_area(place, &other->place) >
                SLIGHT_OVERLAP * MIN(box_area(place), box_area(&other->place)))
            return g_strdup_printf("overlaps '%s'", other->name);
    return NULL;
}

/* Centres that were given for corners show in this way, and would make the saving wrong. */
static void doubt_today(const Plant *plant, GraspLoad *load)
{
    for (int32_t i = 0; i < plant->count; i++) {
        const Department *department = &plant->departments[i];
        g_autofree char *fault = department->has_place && !department->is_fixed
                                     ? fault_of_place(plant, department)
                                     : NULL;
        if (fault) {
            grasp_load_warn(load,
                            "in today's layout '%s' %s; x and y must be its lower left corner",
                            department->name, fault);
            return;
        }
    }
}

gboolean read_places(Plant *plant, GraspLoad *load, const GraspSettings *settings,
                     const GraspNames *names)
{
    g_autoptr(GraspSheet) fixed =
        grasp_sheet_open(load, grasp_settings_text(settings, "fixed"), "fixed|fixeddepartments");
    g_autoptr(GraspSheet) today =
        grasp_sheet_open(load, grasp_settings_text(settings, "today"), GRASP_TODAY_TITLES);
    g_autoptr(GraspSheet) blocked =
        grasp_sheet_open(load, grasp_settings_text(settings, "blocked"), BLOCK_TITLES);
    read_named(plant, fixed, names, read_fixed);
    read_named(plant, today, names, read_today);
    read_blocks(plant, blocked);
    if (grasp_load_failed(load) || !check_all_placed(plant, load))
        return FALSE;
    doubt_today(plant, load);
    return TRUE;
}
