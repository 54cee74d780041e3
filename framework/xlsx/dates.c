#include "xlsx/dates.h"

#include <math.h>
#include <string.h>

enum {
    FORMAT_COUNT = 1 << 16,
    SECONDS_A_DAY = 86400,
    JULIAN_OF_DAY_0 = 693594, /* 30 December 1899, which makes up for Excel's 29 February 1900 */
    DAYS_TO_1904 = 1462,
    LAST_DAY = 2958465,
};

typedef struct {
    XmlReader reader;
    Buffer *is_date;
    guint8 *formats; /* whether each format of numbers is one of dates */
    gboolean in_formats, in_cell_styles;
} Styles;

/* Words in quotes, escaped letters and colours in brackets may hold the letters of a date too. */
static gboolean shows_date(const char *code)
{
    for (const char *at = code; *at; at++) {
        if (strchr("dmyhsDMYHS", *at))
            return !strpbrk(code, "#?") && !strstr(code, "0 ");
        const char *end = *at == '"'            ? strchr(at + 1, '"')
                          : *at == '['          ? strchr(at, ']')
                          : strchr("\\_*", *at) ? at + 1
                                                : at;
        if (!end || !*end || *at == '0')
            break;
        at = end;
    }
    return FALSE;
}

static void start(XmlReader *reader, const XmlTag *tag)
{
    Styles *styles = (Styles *)reader;
    guint32 format = MIN(xml_number(tag, "numFmtId"), FORMAT_COUNT);
    styles->in_formats |= g_str_equal(tag->name, "numFmts");
    styles->in_cell_styles |= g_str_equal(tag->name, "cellXfs");
    if (styles->in_formats && g_str_equal(tag->name, "numFmt") && format < FORMAT_COUNT)
        styles->formats[format] = (guint8)shows_date(xml_attribute(tag, "formatCode"));
    else if (styles->in_cell_styles && g_str_equal(tag->name, "xf"))
        buffer_add(styles->is_date, &styles->formats[format], 1, reader->error);
}

static void end(XmlReader *reader, const char *name)
{
    Styles *styles = (Styles *)reader;
    styles->in_formats &= !g_str_equal(name, "numFmts");
    styles->in_cell_styles &= !g_str_equal(name, "cellXfs");
}

gboolean dates_read_styles(Archive *archive, const char *part, Buffer *is_date, GError **error)
{
    static const int built_in[][2] = {{14, 22}, {27, 36}, {45, 47}, {50, 58}};
    g_autofree guint8 *formats = g_malloc0(FORMAT_COUNT + 1);
    for (size_t i = 0; i < G_N_ELEMENTS(built_in); i++)
        for (int format = built_in[i][0]; format <= built_in[i][1]; format++)
            formats[format] = TRUE;
    Styles styles = {{start, end, error, NULL}, is_date, formats, FALSE, FALSE};
    return xml_read(archive, part, &styles.reader);
}

const char *dates_spell(char buffer[DATE_SIZE], double days, gboolean from_1904)
{
    int64_t seconds = llround(CLAMP(days, 0, LAST_DAY) * SECONDS_A_DAY);
    int time = (int)(seconds % SECONDS_A_DAY);
    GDate date;
    g_date_clear(&date, 1);
    g_date_set_julian(&date, (guint32)(JULIAN_OF_DAY_0 + seconds / SECONDS_A_DAY +
                                       (from_1904 ? DAYS_TO_1904 : 0)));
    int length = 0;
    if (seconds >= SECONDS_A_DAY)
        length = g_snprintf(buffer, DATE_SIZE, "%04d-%02d-%02d%s", g_date_get_year(&date),
                            g_date_get_month(&date), g_date_get_day(&date), time > 0 ? " " : "");
    if (time > 0 || length == 0)
        g_snprintf(buffer + length, (gulong)(DATE_SIZE - length), "%02d:%02d:%02d", time / 3600,
                   time / 60 % 60, time % 60);
    return buffer;
}
