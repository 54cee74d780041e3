#include "report/figures/figures.h"

#include "common/delivery.h"
#include "common/messages.h"
#include "common/replacement.h"
#include "report/figures/kinds.h"
#include "report/plans/plan.h"
#include "report/prose/list.h"

#include <errno.h>
#include <math.h>
#include <string.h>

#define MARGIN 6
#define TITLE_HEIGHT 16
#define SAMPLE 26 /* the length of a line in the legend */
#define MOST_NAME_BYTES 80

/* Entries stand in as many columns as the widest allows, so that no name is cut or covered. */
typedef struct {
    double entry_width, height;
    guint columns;
} Legend;

static Legend legend_of(const Plot *plot, double width)
{
    double widest = 0;
    if (!plot_has_legend(plot))
        return (Legend){0};
    for (guint i = 0; i < plot->series->len; i++)
        widest = fmax(widest, canvas_text_width(((const Series *)plot->series->pdata[i])->name,
                                                (Lettering){.size = TEXT_SIZE}));
    double entry = fmin(widest + SAMPLE + 4 * TEXT_GAP, width);
    guint columns = (guint)fmin(floor(width / entry), plot->series->len);
    return (Legend){entry, LINE_HEIGHT * ceil((double)plot->series->len / columns) + TEXT_GAP,
                    columns};
}

static void draw_legend(Canvas *canvas, const Plot *plot, Legend legend, Area area)
{
    for (guint i = 0; legend.columns > 0 && i < plot->series->len; i++) {
        const Series *series = plot->series->pdata[i];
        guint row = i / legend.columns, column = i % legend.columns;
        Point at = {area.left + (area.width - legend.columns * legend.entry_width) / 2 +
                        column * legend.entry_width,
                    area.top + TEXT_GAP + LINE_HEIGHT * (row + 0.5)};
        if (plot->kind == PLOT_BARS)
            canvas_fill(canvas, (Area){at.x + SAMPLE - 12, at.y - 3, 12, 6},
                        look_of(series).colour);
        else
            canvas_line(canvas, (Point[]){at, {at.x + SAMPLE, at.y}}, 2, look_of(series));
        if (plot->kind == PLOT_PROFILE)
            canvas_marker(canvas, (Point){at.x + SAMPLE / 2.0, at.y}, look_of(series), 4.5);
        canvas_text(canvas, (Point){at.x + SAMPLE + TEXT_GAP, at.y}, series->name,
                    (Lettering){.size = TEXT_SIZE, .room = legend.entry_width - SAMPLE - TEXT_GAP});
    }
}

static GString *draw(const Plot *plot, CanvasFormat format)
{
    const Painter *painter = painter_of(plot->kind);
    Point size = painter->size(plot);
    Legend legend = legend_of(plot, size.x);
    Area body = {MARGIN, MARGIN + TITLE_HEIGHT, size.x, size.y};
    Canvas *canvas =
        canvas_new(format, size.x + 2 * MARGIN, body.top + size.y + legend.height + MARGIN);
    canvas_text(canvas, (Point){MARGIN + size.x / 2, MARGIN + 5}, plot->title,
                (Lettering){TEXT_SIZE + 0.5, ALIGN_MIDDLE, size.x, .bold = TRUE});
    painter->draw(canvas, body, plot);
    draw_legend(canvas, plot, legend, (Area){MARGIN, body.top + size.y, size.x, legend.height});
    return canvas_finish(canvas);
}

static gboolean figure_write(const Plot *plot, const char *stem, GError **error)
{
    static const struct {
        CanvasFormat format;
        SealKind seal;
        const char *ending;
    } files[] = {{CANVAS_PDF, SEAL_PDF, ".pdf"}, {CANVAS_SVG, SEAL_SVG, ".svg"}};
    for (size_t i = 0; i < G_N_ELEMENTS(files); i++) {
        g_autofree char *path = g_strconcat(stem, files[i].ending, NULL);
        g_autoptr(GString) bytes = draw(plot, files[i].format);
        if (bytes == NULL)
            return replacement_fail(
                path, "it could not be drawn; install a font, such as DejaVu Sans", error);
        g_autofree char *written = deliver_bytes(path, files[i].seal, bytes, error);
        if (written == NULL)
            return FALSE;
    }
    return TRUE;
}

/* Lower-case letters, digits and dashes: a name that LaTeX, a shell and any disk take as it is. */
static char *file_name_of(const Page *page, const Block *block, GHashTable *taken)
{
    const Plot *plot = block->plot;
    g_autofree char *words = plot == NULL         ? g_strconcat("plan ", block->text, NULL)
                             : plot->name != NULL ? g_strdup(plot->name)
                                                  : g_strconcat(page->name, " ", plot->title, NULL);
    g_autoptr(GString) name = g_string_new(NULL);
    for (const char *at = words; *at != '\0' && name->len < MOST_NAME_BYTES; at++) {
        if (g_ascii_isalnum(*at) && at > words && !g_ascii_isalnum(at[-1]) && name->len > 0)
            g_string_append_c(name, '-');
        if (g_ascii_isalnum(*at))
            g_string_append_c(name, g_ascii_tolower(*at));
    }
    char *unique = g_strdup(name->str);
    for (int number = 2; g_hash_table_contains(taken, unique); number++) {
        g_free(unique);
        unique = g_strdup_printf("%s-%d", name->str, number);
    }
    g_hash_table_add(taken, g_strdup(unique));
    return unique;
}

/* They would pass for part of this report. A paper may include them, so they are not deleted. */
static void note_older_figures(const char *folder, GHashTable *written)
{
    g_autoptr(GDir) entries = g_dir_open(folder, 0, NULL);
    g_autoptr(GPtrArray) older = list_new();
    for (const char *name; entries != NULL && (name = g_dir_read_name(entries)) != NULL;) {
        g_autofree char *stem = g_strndup(name, strcspn(name, "."));
        g_autofree char *path = g_build_filename(folder, name, NULL);
        if (g_str_equal(name + strlen(stem), ".pdf") && !g_hash_table_contains(written, stem) &&
            g_file_test(path, G_FILE_TEST_IS_REGULAR) && seal_is_unbroken(path, SEAL_PDF))
            list_add(older, "%s", stem);
    }
    g_autofree char *names = list_join(older, 4);
    if (older->len > 0)
        print_note("%s also holds figures of an earlier report, which this one does not draw: %s",
                   folder, names);
}

gboolean figures_write(const GPtrArray *pages, const char *folder, GError **error)
{
    if (g_mkdir_with_parents(folder, 0777) != 0)
        return replacement_fail(folder, g_strerror(errno), error);
    g_autoptr(GHashTable) taken = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (guint i = 0; i < pages->len; i++) {
        const Page *page = pages->pdata[i];
        for (guint j = 0; j < page->blocks->len; j++) {
            const Block *block = page_block(page, j);
            if (block->plot == NULL && block->pictures == NULL)
                continue;
            g_autofree char *name = file_name_of(page, block, taken);
            g_autofree char *stem = g_build_filename(folder, name, NULL);
            if (block->plot ? !figure_write(block->plot, stem, error)
                            : !plan_write(block->text, block->pictures, stem, error))
                return FALSE;
        }
    }
    note_older_figures(folder, taken);
    return TRUE;
}
