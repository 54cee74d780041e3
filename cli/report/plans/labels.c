#include "report/plans/labels.h"

#include <math.h>
#include <string.h>

#define LARGEST 8.0
#define SMALLEST 4.0
#define LEADING 1.2
#define PADDING 2.0
#define MOST_WORDS 200
/* Level letters are easier to read, so turned ones must be this much larger. */
#define GAIN_FOR_TURNING 1.4

static double width_of(const char *text, double size)
{
    return canvas_text_width(text, (Lettering){.size = size});
}

static void wrap_line(GPtrArray *lines, const char *text, double size, double room)
{
    g_auto(GStrv) words = g_strsplit(text, " ", MOST_WORDS);
    char *line = NULL;
    for (char **word = words; *word; word++) {
        char *longer = line ? g_strconcat(line, " ", *word, NULL) : g_strdup(*word);
        if (line && width_of(longer, size) > room) {
            g_ptr_array_add(lines, line);
            g_free(longer);
            line = g_strdup(*word);
        } else {
            g_free(line);
            line = longer;
        }
    }
    if (line)
        g_ptr_array_add(lines, line);
}

GPtrArray *label_wrap(const char *text, double size, double room)
{
    GPtrArray *lines = g_ptr_array_new_with_free_func(g_free);
    g_auto(GStrv) given = g_strsplit(text, "\n", MOST_WORDS);
    for (char **line = given; *line; line++)
        wrap_line(lines, *line, size, room);
    return lines;
}

/* The largest size at which the whole label fits, or 0. */
static double size_within(const char *label, double along, double across)
{
    for (int step = 0; step <= 2 * (LARGEST - SMALLEST); step++) {
        double size = LARGEST - step / 2.0;
        if (size > across || size / 2 > along)
            continue;
        g_autoptr(GPtrArray) lines = label_wrap(label, size, along);
        gboolean fits = size * (1 + LEADING * (lines->len - 1.0)) <= across;
        for (guint i = 0; fits && i < lines->len; i++)
            fits = width_of(lines->pdata[i], size) <= along;
        if (fits)
            return size;
    }
    return 0;
}

static void write_lines(Canvas *canvas, Point middle, const GPtrArray *lines, Lettering lettering,
                        guint32 fill)
{
    double pitch = LEADING * lettering.size, length = 0;
    for (guint i = 0; i < lines->len; i++)
        length = fmax(length, canvas_text_width(lines->pdata[i], lettering) + 1);
    double depth = lettering.size + pitch * (lines->len - 1.0);
    Point patch = lettering.upward ? (Point){depth, length} : (Point){length, depth};
    canvas_fill(canvas, (Area){middle.x - patch.x / 2, middle.y - patch.y / 2, patch.x, patch.y},
                fill);
    for (guint i = 0; i < lines->len; i++) {
        Point at = middle;
        *(lettering.upward ? &at.x : &at.y) += pitch * (i - (lines->len - 1.0) / 2);
        canvas_text(canvas, at, lines->pdata[i], lettering);
    }
}

void label_box(Canvas *canvas, Area box, const char *label, guint32 fill)
{
    double width = box.width - PADDING, height = box.height - PADDING;
    if (*label == '\0' || !(fmin(width, height) >= SMALLEST * 0.6))
        return;
    /* A turned number in a narrow bar is more clutter than help. */
    gboolean may_turn = height > width && label[strspn(label, "0123456789")] != '\0';
    double level = size_within(label, width, height);
    double turned = may_turn && level < LARGEST ? size_within(label, height, width) : 0;
    gboolean is_turned = may_turn && (turned > GAIN_FOR_TURNING * level || level == 0);
    double size = is_turned ? turned : level;
    double along = is_turned ? height : width, across = is_turned ? width : height;
    if (size == 0 && (along < 5 * SMALLEST || across < SMALLEST))
        return;
    Lettering lettering = {fmax(size, SMALLEST), ALIGN_MIDDLE, along, .upward = is_turned};
    g_autoptr(GPtrArray) lines = label_wrap(label, lettering.size, along);
    guint most = (guint)fmax(1, fmin(across / (LEADING * SMALLEST), MOST_WORDS));
    if (size == 0 && lines->len > most) {
        g_autofree char *last = lines->pdata[most - 1];
        lines->pdata[most - 1] = g_strconcat(last, "…", NULL);
        g_ptr_array_set_size(lines, (gint)most);
    }
    write_lines(canvas, (Point){box.left + box.width / 2, box.top + box.height / 2}, lines,
                lettering, fill);
}
