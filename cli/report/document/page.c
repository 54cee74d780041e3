#include "report/document/page.h"

#include "report/document/looks.h"

static void block_clear(void *pointer)
{
    Block *block = pointer;
    g_free(block->text);
    g_clear_pointer(&block->table, table_free);
    g_clear_pointer(&block->plot, plot_free);
}

Page *page_new(PageKind kind, const char *name, const char *purpose)
{
    Page *page = g_new(Page, 1);
    *page = (Page){kind, name, purpose, g_array_new(FALSE, FALSE, sizeof(Block))};
    g_array_set_clear_func(page->blocks, block_clear);
    return page;
}

void page_free(Page *page)
{
    g_array_unref(page->blocks);
    g_free(page);
}

static void add_block(Page *page, Block block)
{
    g_array_append_val(page->blocks, block);
}

void page_add(Page *page, BlockKind kind, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    add_block(page, (Block){.kind = kind, .text = g_strdup_vprintf(format, arguments)});
    va_end(arguments);
}

void page_add_contents(Page *page)
{
    add_block(page, (Block){.kind = BLOCK_CONTENTS});
}

void page_add_plan(Page *page, const char *instance, const GArray *pictures)
{
    add_block(page, (Block){.kind = BLOCK_PLAN, .text = g_strdup(instance), .pictures = pictures});
}

void page_add_table(Page *page, Table *table)
{
    add_block(page, (Block){.kind = BLOCK_TABLE, .table = table});
}

gboolean page_add_plot(Page *page, Plot *plot)
{
    if (plot_is_empty(plot)) {
        plot_free(plot);
        return FALSE;
    }
    add_block(page, (Block){.kind = BLOCK_PLOT, .plot = plot});
    return TRUE;
}

void page_add_heat_map(Page *page, Plot *plot, Kind kind)
{
    Table *table = table_new(plot->y_title, NULL);
    Extent extent = plot_y_extent(plot);
    for (guint i = 0; i < plot->labels->len; i++)
        table_add_spanned_column(table, plot->x_title, plot->labels->pdata[i]);
    for (guint i = 0; i < plot->series->len; i++) {
        const Series *series = plot->series->pdata[i];
        table_add_borrowed(table, series->name);
        for (guint j = 0; j < series->y->len; j++) {
            double value = g_array_index(series->y, double, j);
            table_add_number(table, kind, value)->shade = shade_of(value, extent);
        }
    }
    page_add(page, BLOCK_SUBHEADING, "%s", plot->title);
    add_block(page, (Block){.kind = BLOCK_TABLE, .table = table, .plot = plot});
}

Page *page_new_details(void)
{
    return page_new(PAGE_ARTICLE, NULL, NULL);
}

void page_add_details(Page *page, Page *details)
{
    if (details->blocks->len > 0)
        add_block(page, (Block){.kind = BLOCK_DETAILS});
    g_array_append_vals(page->blocks, details->blocks->data, details->blocks->len);
    g_array_set_clear_func(details->blocks, NULL);
    page_free(details);
}

size_t page_count(const Page *page, BlockKind kind)
{
    size_t count = 0;
    for (guint i = 0; i < page->blocks->len; i++)
        count += page_block(page, i)->kind == kind;
    return count;
}

const Block *page_block(const Page *page, size_t index)
{
    return &g_array_index(page->blocks, Block, index);
}
