/* The files of the literature. Six lines give the number of departments, `ratio` or `side`, the
 * metric, a published cost, the floor, and `full` or `sparse`. Each department then has a row. */
#include "read.h"

#include "common/words.h"

static gboolean is_word(const char *word, const char *wanted)
{
    return word && g_ascii_strcasecmp(word, wanted) == 0;
}

gboolean is_benchmark(GraspText *text)
{
    g_auto(Words) words = {.text = text};
    const char *count = words_take(&words);
    gboolean has_count = count && g_ascii_isdigit(*count) && words_on_line(&words) == 0;
    const char *limit = has_count ? words_take(&words) : NULL;
    gboolean found = is_word(limit, "ratio") || is_word(limit, "side");
    grasp_text_rewind(text);
    return found;
}

/* Whether the next word is the second of two. */
static gboolean read_choice(Words *words, const char *first, const char *second)
{
    const char *word = words_take(words);
    if (!is_word(word, first) && !is_word(word, second))
        grasp_text_fail(words->text, "expected '%s' or '%s', but found '%.40s'", first, second,
                        word ? word : "the end of the file");
    return is_word(word, second);
}

static double read_amount(Words *words, const char *what, gboolean may_be_zero)
{
    double amount = words_number(words, what);
    if (amount > LARGEST_NUMBER || (amount < 1 / LARGEST_NUMBER && !(may_be_zero && amount == 0)))
        grasp_text_fail(words->text, "%s must be %sfrom 1e-15 to 1e15, but is %g", what,
                        may_be_zero ? "0, or " : "", amount);
    return amount;
}

static void expect_row(Words *words, size_t width, const char *what)
{
    if (!words_seek(words))
        grasp_text_fail(words->text, "the file ends where it should have %s; it may be cut off",
                        what);
    else if (words_on_line(words) != width)
        grasp_text_fail(words->text, "expected %zu values (%s), but the line has %zu", width, what,
                        words_on_line(words));
}

static void read_department(Plant *plant, Words *words, int32_t index, gboolean is_full,
                            gboolean by_side)
{
    Department *department = &plant->departments[index];
    expect_row(words, is_full ? (size_t)plant->count + 3 : 3,
               is_full ? "a department's number, flows, area and limit"
                       : "a department's number, area and limit");
    if (words_number(words, "a department's number") != index + 1)
        grasp_text_fail(words->text, "expected department %d: they are listed in order", index + 1);
    department->name = g_strdup_printf("%d", index + 1);
    for (int32_t to = 0; is_full && to < plant->count; to++)
        plant->amounts[index * plant->count + to] = read_amount(words, "a flow", TRUE);
    department->area = read_amount(words, "an area", FALSE);
    double limit = read_amount(words, "a limit", TRUE);
    if (!by_side && limit > 0 && limit < 1)
        grasp_text_fail(words->text, "a ratio of the longer side to the shorter must be 1 or more");
    department->side = by_side || limit == 0 ? limit : sqrt(department->area / limit);
}

static void read_flow_list(Plant *plant, Words *words)
{
    while (words_seek(words)) {
        expect_row(words, 3, "from, to and a flow");
        int32_t from = words_integer(words, "a department", 1, plant->count) - 1;
        int32_t to = words_integer(words, "a department", 1, plant->count) - 1;
        plant->amounts[from * plant->count + to] += read_amount(words, "a flow", TRUE);
    }
}

static gboolean is_empty_floor(const Plant *plant, int32_t index)
{
    for (int32_t other = 0; other < plant->count; other++)
        if (plant->amounts[index * plant->count + other] != 0 ||
            plant->amounts[other * plant->count + index] != 0)
            return FALSE;
    return plant->departments[index].side == 0;
}

/* Whatever the departments leave is empty, so the file's own pieces of it say nothing. */
static void drop_empty_floor(Plant *plant, GraspLoad *load)
{
    g_autofree int32_t *kept = g_new(int32_t, (size_t)plant->count);
    int32_t count = 0;
    for (int32_t i = 0; i < plant->count; i++)
        if (is_empty_floor(plant, i))
            g_clear_pointer(&plant->departments[i].name, g_free);
        else
            kept[count++] = i;
    for (int32_t from = 0; from < count; from++) {
        plant->departments[from] = plant->departments[kept[from]];
        for (int32_t to = 0; to < count; to++)
            plant->amounts[from * count + to] =
                plant->amounts[kept[from] * plant->count + kept[to]];
    }
    if (count == 0)
        grasp_text_fail_at(load->text, 0, "it has only empty floor: every limit and flow is 0");
    else if (count < plant->count)
        grasp_load_note(load, "rows with a limit of 0 and no flow are empty floor: %d of %d",
                        plant->count - count, plant->count);
    plant->count = count;
}

gboolean read_benchmark(Plant *plant, GraspLoad *load)
{
    g_auto(Words) words = {.text = load->text};
    int32_t count = words_size(&words, "the number of departments", MOST_DEPARTMENTS);
    gboolean by_side = read_choice(&words, "ratio", "side");
    plant->is_euclidean = read_choice(&words, "Rectilinear", "Euclidean");
    words_number(&words, "a published cost");
    expect_row(&words, 2, "the floor's width and height");
    plant->floor.high[0] = read_amount(&words, "the floor's width", FALSE);
    plant->floor.high[1] = read_amount(&words, "the floor's height", FALSE);
    gboolean is_full = read_choice(&words, "sparse", "full");
    if (grasp_text_failed(load->text))
        return FALSE;
    plant->count = count;
    plant->departments = g_new0(Department, (size_t)count);
    plant->amounts = g_new0(double, (size_t)count *(size_t)count);
    for (int32_t i = 0; i < count && !grasp_text_failed(load->text); i++)
        read_department(plant, &words, i, is_full, by_side);
    if (!is_full)
        read_flow_list(plant, &words);
    else if (words_seek(&words))
        grasp_text_fail(load->text, "there is more than the %d departments of line 1", count);
    if (!grasp_text_failed(load->text))
        drop_empty_floor(plant, load);
    return !grasp_text_failed(load->text);
}
