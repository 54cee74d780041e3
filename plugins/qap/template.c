/* A small workshop, as the workbook that `grasp template` writes. */
#include "qap.h"

#include "common/rows.h"

void qap_template(GraspDescription *description)
{
    grasp_description_add_table(description, "Read me", "Sheet", "What to put there", NULL);
    add_rows(description,
             "Flows|What goes from one facility to another. A blank unit cost is 1.;"
             "Locations|Where each is, and how many facilities it holds. A blank capacity is 1.;"
             "Rules|Optional: where a facility is fixed, or forbidden.;"
             "Today|Optional: where each facility is now, and what it costs to move it.;"
             "Closeness|Optional: pairs rated A (keep together), E, I, O, U or X (keep apart).;"
             "Placement costs|Optional: what a facility costs at a location.;"
             "Settings|A blank value leaves the default.");
    grasp_description_add_table(description, "Flows", "From", "To", "Amount", "Unit cost", NULL);
    add_rows(description, "Receiving|Saw|120|;Saw|Mill|90|;Saw|Assembly|25|;Mill|Paint|70|;"
                          "Mill|Assembly|20|;Paint|Assembly|65|;Assembly|Dispatch|110|");
    grasp_description_add_table(description, "Locations", "Location", "x", "y", "Capacity", NULL);
    add_rows(description, "A1|5|15|;A2|15|15|;A3|25|15|;A4|35|15|;"
                          "B1|5|5|;B2|15|5|;B3|25|5|;B4|35|5|");
    grasp_description_add_table(description, "Rules", "Facility", "Rule", "Location", NULL);
    add_rows(description, "Receiving|fixed|A1;Dispatch|fixed|B3, B4;Paint|forbidden|A2, B2");
    grasp_description_add_table(description, "Today", "Facility", "Location", "Move cost", NULL);
    add_rows(description, "Receiving|A1|;Saw|B3|;Mill|A2|;Paint|A4|;Assembly|B1|;Dispatch|B4|");
    grasp_description_add_table(description, "Closeness", "From", "To", "Rating", NULL);
    grasp_description_add_table(description, "Placement costs", "Facility", "Location", "Cost",
                                NULL);
    grasp_description_add_table(description, "Settings", "Setting", "Value", "Meaning", NULL);
    add_rows(description,
             "metric|manhattan|manhattan follows the aisles, and euclidean is the straight line;"
             "most-moves||the most facilities that may leave today's location;"
             "move-cost||what it costs to move a facility that has no cost of its own;"
             "closeness-weight||the flow that one point of a rating is worth, if not 1;"
             "closeness-scale||what ratings are worth, if not A=4 E=3 I=2 O=1 U=0 X=-1");
}
