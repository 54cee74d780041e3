#include "report/xlsx/styles.h"

struct Styles {
    lxw_workbook *workbook;
    lxw_format *blocks[BLOCK_CONTENTS + 1];
    GHashTable *cells;
};

static const struct {
    Font font;
    lxw_color_t colour, fill;
} block_looks[BLOCK_CONTENTS + 1] = {
    [BLOCK_TITLE] = {{18, TRUE, FALSE}, COLOUR_ACCENT, 0},
    [BLOCK_HEADING] = {{13, TRUE, FALSE}, COLOUR_ACCENT, 0},
    [BLOCK_SUBHEADING] = {{11, TRUE, FALSE}, COLOUR_INK, 0},
    [BLOCK_LEAD] = {{13, TRUE, FALSE}, COLOUR_INK, 0xE8F1F8},
    [BLOCK_TEXT] = {{11, FALSE, FALSE}, COLOUR_INK, 0},
    [BLOCK_NOTE] = {{10, FALSE, FALSE}, COLOUR_QUIET, 0},
    [BLOCK_WARNING] = {{11, FALSE, FALSE}, 0x6B3F00, 0xFFF4DC},
    [BLOCK_CODE] = {{10, FALSE, TRUE}, COLOUR_INK, 0xF3F5F7},
};

Font font_of_block(BlockKind kind)
{
    return block_looks[kind].font;
}

Styles *styles_new(lxw_workbook *workbook)
{
    Styles *styles = g_new0(Styles, 1);
    styles->workbook = workbook;
    styles->cells = g_hash_table_new(NULL, NULL);
    return styles;
}

void styles_free(Styles *styles)
{
    g_hash_table_unref(styles->cells);
    g_free(styles);
}

static lxw_format *new_format(Styles *styles)
{
    lxw_format *format = workbook_add_format(styles->workbook);
    format_set_align(format, LXW_ALIGN_VERTICAL_CENTER);
    return format;
}

lxw_format *styles_block(Styles *styles, BlockKind kind)
{
    if (styles->blocks[kind] != NULL)
        return styles->blocks[kind];
    lxw_format *format = styles->blocks[kind] = new_format(styles);
    Font font = font_of_block(kind);
    format_set_text_wrap(format);
    format_set_font_size(format, font.size);
    format_set_font_color(format, block_looks[kind].colour);
    if (font.bold)
        format_set_bold(format);
    if (font.fixed_width)
        format_set_font_name(format, "Courier New");
    if (block_looks[kind].fill != 0) {
        format_set_bg_color(format, block_looks[kind].fill);
        format_set_align(format, LXW_ALIGN_LEFT);
        format_set_indent(format, 1);
    }
    return format;
}

/* A number keeps its distance from the edge by "_)_)", two blanks as wide as brackets: LibreOffice
 * draws the indents of numbers unevenly. */
static void set_digits(lxw_format *format, CellStyle style)
{
    char digits[48] = "#,##0_)_)";
    if (style.exponent)
        g_strlcpy(digits, "0.000E+00_)_)", sizeof digits);
    else if (style.kind == KIND_P)
        g_strlcpy(digits, "[<0.0001]\"< 0.0001\"_)_);0.0000_)_)", sizeof digits);
    else if (style.decimals > 0)
        g_snprintf(digits, sizeof digits, "#,##0.%0*d_)_)", style.decimals, 0);
    format_set_num_format(format, digits);
}

static void set_heading(lxw_format *format)
{
    format_set_bold(format);
    format_set_font_color(format, LXW_COLOR_WHITE);
    format_set_bg_color(format, COLOUR_ACCENT);
}

/* The best is bold as well as tinted, so that it stands out in grey print too. */
static void set_marks(lxw_format *format, CellStyle style)
{
    format_set_font_color(format, style.marks & MARK_QUIET ? COLOUR_QUIET : COLOUR_INK);
    if (style.marks & (MARK_BEST | MARK_STRONG))
        format_set_bold(format);
    if (style.marks & MARK_BEST)
        format_set_bg_color(format, 0xD6E9F8);
    if (style.shade > 0)
        format_set_bg_color(format, shade_colour(style.shade));
    if (style.marks & MARK_RULE) {
        format_set_top(format, LXW_BORDER_MEDIUM);
        format_set_top_color(format, COLOUR_ACCENT);
    }
    if (!style.plain) {
        format_set_bottom(format, LXW_BORDER_THIN);
        format_set_bottom_color(format, COLOUR_LINE);
    }
    if (style.link) {
        format_set_font_color(format, 0x0563C1);
        format_set_underline(format, LXW_UNDERLINE_SINGLE);
    }
}

static lxw_format *new_cell_format(Styles *styles, CellStyle style)
{
    lxw_format *format = new_format(styles);
    format_set_align(format, style.centred ? LXW_ALIGN_CENTER
                             : style.right ? LXW_ALIGN_RIGHT
                                           : LXW_ALIGN_LEFT);
    if (style.top)
        format_set_align(format, LXW_ALIGN_VERTICAL_TOP);
    if (style.wrapped)
        format_set_text_wrap(format);
    if (style.kind != KIND_TEXT)
        set_digits(format, style);
    else if (!style.centred)
        format_set_indent(format, 1);
    if (style.centred) {
        format_set_left(format, LXW_BORDER_MEDIUM);
        format_set_left_color(format, LXW_COLOR_WHITE);
    }
    if (style.heading)
        set_heading(format);
    else
        set_marks(format, style);
    return format;
}

lxw_format *styles_cell(Styles *styles, CellStyle style)
{
    /* Two formats that look alike cost the library a search for each cell of the second. */
    if (style.kind != KIND_TEXT && style.kind != KIND_P)
        style.kind = KIND_EXACT;
    const guint8 switches[] = {style.heading,  style.top,   style.right, style.wrapped,
                               style.exponent, style.plain, style.link,  style.centred};
    guint key = (((guint)style.kind << 8 | style.marks) << 4 | style.decimals) << 4 | style.shade;
    for (size_t i = 0; i < G_N_ELEMENTS(switches); i++)
        key = key << 1 | (switches[i] != 0);
    lxw_format *format = g_hash_table_lookup(styles->cells, GUINT_TO_POINTER(key));
    if (format == NULL) {
        format = new_cell_format(styles, style);
        g_hash_table_insert(styles->cells, GUINT_TO_POINTER(key), format);
    }
    return format;
}
