#include "report/xlsx/image.h"

#include "report/plans/plan.h"

#include <math.h>

#define PIXELS_FOR_POINT (96 / 72.0)
/* Leaves the image within the columns that are printed. */
#define SHRINK 0.99

static Drawing drawing_of(const Block *plan)
{
    return (Drawing){NULL, &g_array_index(plan->pictures, GraspPicture, 0), plan->pictures->len};
}

double image_height(const Block *plan)
{
    Drawing drawing = drawing_of(plan);
    return SHRINK * PIXELS_FOR_POINT * plan_height(&drawing);
}

void image_draw(Sheet *sheet, const Block *plan)
{
    Drawing drawing = drawing_of(plan);
    g_autoptr(GString) bytes = plan_draw(&drawing, CANVAS_PNG);
    if (bytes == NULL) {
        sheet_write_text(sheet, 0, "The plan could not be drawn; install a font.", NULL);
        sheet_end_row(sheet, ROW_HEIGHT);
        return;
    }
    size_t rows = (size_t)ceil(image_height(plan) / ROW_HEIGHT);
    double scale = SHRINK * PIXELS_FOR_POINT / CANVAS_PNG_SCALE;
    char description[] = "The plan of the solution, which the tables below describe";
    lxw_image_options options = {.x_scale = scale,
                                 .y_scale = scale,
                                 .object_position = LXW_OBJECT_MOVE_DONT_SIZE,
                                 .description = description};
    paper_keep_together(&sheet->paper, sheet->row, (double)rows * ROW_HEIGHT);
    book_check(sheet->book, worksheet_insert_image_buffer_opt(
                                sheet->worksheet, (lxw_row_t)sheet->row, 0,
                                (const unsigned char *)bytes->str, bytes->len, &options));
    for (size_t row = 0; row < rows; row++)
        sheet_end_row(sheet, ROW_HEIGHT);
}
