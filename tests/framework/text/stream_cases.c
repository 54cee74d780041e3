#include "cases.h"

static void test_same_values_in_any_form(void)
{
    static const char *const forms[] = {"3\n1.5 -2 1200\n",
                                        "  3\t1.5\t-2\t1200  ",
                                        "3,,\n1.5,-2,1200",
                                        "3\n1.5, -2, 1200,\n",
                                        "3;;\n1,5;-2;1.200",
                                        "3\n1,5 \u22122 1\u00A0200",
                                        "3\n1.5 -2 1,200",
                                        "\"3\",\"\"\n\"1.5\",\"-2\",\"1,200\"",
                                        "Run 7, May\n\n3\n1.5 -2 1.2e3",
                                        "# a, b\n3 # size\n+1.5\u00A0-2 1200#end"};
    for (size_t i = 0; i < G_N_ELEMENTS(forms); i++) {
        g_test_message("%s", forms[i]);
        g_autoptr(GraspText) text = text_of(forms[i]);
        g_assert_cmpuint(grasp_text_values_left(text), ==, 4);
        g_assert_cmpint(grasp_text_integer(text, "n", 1, 9), ==, 3);
        g_autofree double *values = grasp_text_numbers(text, "the values", 3);
        g_assert_true(grasp_text_finish(text, NULL));
        const double expected[] = {1.5, -2, 1200};
        for (size_t j = 0; j < G_N_ELEMENTS(expected); j++)
            g_assert_cmpfloat(values[j], ==, expected[j]);
    }
}

static void test_commas_alone_separate(void)
{
    g_autoptr(GraspText) text = text_of("100,200,300\n4,5\n");
    g_assert_cmpuint(grasp_text_skip_line(text), ==, 3);
    g_assert_cmpuint(grasp_text_skip_line(text), ==, 2);
    g_assert_cmpuint(grasp_text_skip_line(text), ==, 0);
}

static void test_errors_name_line_and_cause(void)
{
    static const char *const cases[][2] = {
        {"", "f:1: the file holds no numbers*"},
        {"\n\n12\n", "f:3: n must be a whole number from 1 to 9, but is 12"},
        {"2.5", "f:1: n must be a whole*"},
        {"nan\n1 2", "f:1: expected a number for n, but found 'nan'"},
        {"3\n1 2\n\n", "f:2: expected 3 numbers for the values, but the file ends after 2"},
        {"2\n1\nl0", "f:3: expected a number for the values, but found 'l0'"},
        {"1\n1\n2 3\n", "f:3: 2 more values than expected, from '2' on*"},
        {"2\n1,234 5", "f:2: '1,234' has two readings*"},
        {"2\n1.200 5", "f:2: '1.200' has two readings*"}};
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GraspText) text = text_of(cases[i][0]);
        size_t count = (size_t)grasp_text_integer(text, "n", 1, 9);
        g_free(grasp_text_numbers(text, "the values", count));
        assert_refused(text, cases[i][1]);
    }
}

static void test_first_error_sticks(void)
{
    g_autoptr(GraspText) text = text_of("p 1\n2 3");
    g_autofree char *word = grasp_text_word(text, "a tag");
    g_assert_cmpstr(word, ==, "p");
    grasp_text_fail(text, "the\nfirst");
    grasp_text_fail_too_large(text, "the second");
    g_assert_cmpint(grasp_text_integer(text, "n", -4, 4), ==, -4);
    g_assert_null(grasp_text_numbers(text, "some", 1));
    g_assert_true(grasp_text_at_end(text));
    assert_refused(text, "f:1: the?first");
    grasp_text_rewind(text);
    g_assert_cmpfloat(grasp_text_number(text, "n"), ==, 2);
}

static void test_lying_count_allocates_nothing(void)
{
    g_autoptr(GraspText) text = text_of("1 2 3");
    g_assert_null(grasp_text_numbers(text, "the matrix", SIZE_MAX));
    assert_refused(text, "*ends after 3");
}

static const char *const end_marks[] = {"EOF", "EOF\n", " end \n\n", "\nEND\t\n",
                                        "\"EOF\",,\n,,\n"};

static void test_end_mark_is_no_value(void)
{
    for (size_t i = 0; i < G_N_ELEMENTS(end_marks); i++) {
        g_autofree char *contents = g_strconcat("1,2\n3,4\n", end_marks[i], NULL);
        g_autoptr(GraspText) text = text_of(contents);
        g_assert_cmpuint(grasp_text_values_left(text), ==, 4);
        double sum = 0;
        while (!grasp_text_at_end(text))
            sum += grasp_text_number(text, "a value");
        g_assert_cmpfloat(sum, ==, 10);
        g_assert_cmpuint(grasp_text_skip_line(text), ==, 0);
        g_assert_true(grasp_text_finish(text, NULL));
        g_autoptr(GraspCsv) csv = grasp_csv_read(text);
        g_assert_cmpuint(grasp_csv_rows(csv), ==, 2);
        grasp_text_rewind(text);
        g_assert_null(grasp_text_numbers(text, "the values", 5));
        assert_refused(text, "f:2: *ends after 4");
    }
}

static void test_end_mark_among_words(void)
{
    g_autoptr(GraspText) text = text_of("START 1\nEND\n");
    g_free(grasp_text_word(text, "a task"));
    grasp_text_number(text, "its length");
    g_assert_true(grasp_text_finish(text, NULL));
    g_assert_false(grasp_text_at_end(text));
    g_autofree char *word = grasp_text_word(text, "a task");
    g_assert_cmpstr(word, ==, "END");
    static const char *const no_marks[] = {"1 EOF", "1\nEOF\n2", "1\nWEEKEND", "1\nEOF 2"};
    for (size_t i = 0; i < G_N_ELEMENTS(no_marks); i++) {
        g_autoptr(GraspText) other = text_of(no_marks[i]);
        grasp_text_number(other, "n");
        assert_refused(other, "*than expected*");
    }
}

static void test_lines_as_written(void)
{
    g_autoptr(GraspText) text = text_of("NAME: a, b # c\r\n\r\n7 left\nEOF");
    const char *const expected[] = {"NAME: a, b # c", "", " left", NULL};
    for (int i = 0; i < 4; i++) {
        if (i == 2)
            g_free(grasp_text_word(text, "a number"));
        g_autofree char *line = grasp_text_read_line(text);
        g_assert_cmpstr(line, ==, expected[i]);
        g_assert_cmpint(grasp_text_line(text), ==, MIN(i + 1, 3));
    }
    g_assert_true(grasp_text_finish(text, NULL));
}

void add_stream_cases(void)
{
    g_test_add_func("/text/stream/any-form", test_same_values_in_any_form);
    g_test_add_func("/text/stream/commas-alone", test_commas_alone_separate);
    g_test_add_func("/text/stream/errors", test_errors_name_line_and_cause);
    g_test_add_func("/text/stream/first-error-sticks", test_first_error_sticks);
    g_test_add_func("/text/stream/end-mark", test_end_mark_is_no_value);
    g_test_add_func("/text/stream/end-mark-among-words", test_end_mark_among_words);
    g_test_add_func("/text/stream/lines", test_lines_as_written);
    g_test_add_func("/text/stream/lying-count", test_lying_count_allocates_nothing);
}
