/* A small plant, as the workbook that `grasp template` writes. */
#include "describe.h"

#include "common/rows.h"

void areas_template(GraspDescription *sheets)
{
    grasp_description_add_table(sheets, "Read me", "Sheet", "What to put there", NULL);
    add_rows(sheets, "Departments|The area of each, and the most that its longer side may be times "
                     "its shorter, or the least for either. A fixed one stays where it is today.;"
                     "Flows|What goes from one department to another. A blank unit cost is 1.;"
                     "Today|Optional: the lower left corner and the sides of each department now.;"
                     "Blocked|Optional: columns, aisles and other floor that nothing may stand on.;"
                     "Closeness|Optional: pairs rated A (keep together), E, I, O, U or X (apart).;"
                     "Settings|The floor's size. A blank value leaves the default.");
    grasp_description_add_table(sheets, "Departments", "Department", "Area", "Max ratio",
                                "Min side", "Fixed", NULL);
    add_rows(sheets, "Receiving|80|||yes;Saw|90|3||;Mill|120|3||;Paint|60||5|;Assembly|150|3||;"
                     "Dispatch|70|3||");
    grasp_description_add_table(sheets, "Flows", "From", "To", "Amount", "Unit cost", NULL);
    add_rows(sheets, "Receiving|Saw|120|;Saw|Mill|90|;Saw|Assembly|25|;Mill|Paint|70|;"
                     "Mill|Assembly|20|;Paint|Assembly|65|;Assembly|Dispatch|110|");
    grasp_description_add_table(sheets, "Today", "Department", "x", "y", "Width", "Height", NULL);
    add_rows(sheets, "Receiving|0|0|8|10;Assembly|8|0|15|10;Paint|23|0|6|10;"
                     "Mill|0|12|12|10;Dispatch|12|12|7|10;Saw|21|12|9|10");
    grasp_description_add_table(sheets, "Blocked", "Name", "x", "y", "Width", "Height", NULL);
    add_rows(sheets, "Aisle|0|10|32|2");
    grasp_description_add_table(sheets, "Closeness", "From", "To", "Rating", NULL);
    grasp_description_add_table(sheets, "Settings", "Setting", "Value", "Meaning", NULL);
    add_rows(sheets, "floor|32 x 22|its width and height, in the unit of the other lengths;"
                     "metric|manhattan|manhattan follows the axes, and euclidean the straight line;"
                     "max-ratio||the limit for a department that has none, if not 4;"
                     "closeness-weight||the flow that one point of a rating is worth, if not 1");
}
