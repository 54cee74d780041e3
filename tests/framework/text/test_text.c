/* The text layer. This file has the cases of decoding. */
#include "cases.h"

#include <locale.h>
#include <string.h>

GraspText *text_of(const char *contents)
{
    GraspText *text = grasp_text_new("f", contents, strlen(contents), NULL);
    g_assert_nonnull(text);
    return text;
}

void assert_matches(const char *string, const char *pattern)
{
    if (!string || !g_pattern_match_simple(pattern, string))
        g_assert_cmpstr(string, ==, pattern);
}

void assert_refused(GraspText *text, const char *pattern)
{
    g_autoptr(GError) error = NULL;
    grasp_text_finish(text, &error);
    assert_matches(error ? error->message : NULL, pattern);
}

static void test_every_encoding_and_line_end(void)
{
    static const struct {
        const char *name, *start;
    } encodings[] = {{"UTF-8", ""},          {"UTF-8", "\uFEFF"},    {"UTF-8", "\uFEFF\uFEFF"},
                     {"UTF-16LE", "\uFEFF"}, {"UTF-16BE", "\uFEFF"}, {"UTF-16LE", ""},
                     {"UTF-16BE", ""},       {"UTF-32LE", "\uFEFF"}, {"UTF-32BE", "\uFEFF"},
                     {"WINDOWS-1252", ""}};
    static const char *const ends[] = {"\n", "\r\n", "\r", "\r\r\n"};
    for (size_t i = 0; i < G_N_ELEMENTS(encodings) * G_N_ELEMENTS(ends); i++) {
        const char *end = ends[i % G_N_ELEMENTS(ends)];
        size_t which = i / G_N_ELEMENTS(ends);
        g_autofree char *saved =
            g_strconcat(encodings[which].start, "Fräse “€ 5”", end, "1 2", end, "3", NULL);
        gsize length = 0;
        g_autofree char *bytes =
            g_convert(saved, -1, encodings[which].name, "UTF-8", NULL, &length, NULL);
        g_autoptr(GraspText) text = grasp_text_new("f", bytes, length, NULL);
        g_assert_cmpstr(grasp_text_contents(text), ==, "Fräse “€ 5”\n1 2\n3");
    }
}

static void test_windows_1252_is_that_of_iconv(void)
{
    for (int code = 0x80; code <= 0xFF; code++) {
        const char bytes[] = {'a', (char)code, '\0'};
        g_autofree char *expected = g_convert(bytes, 2, "UTF-8", "WINDOWS-1252", NULL, NULL, NULL);
        g_autoptr(GraspText) text = text_of(bytes);
        if (expected)
            g_assert_cmpstr(grasp_text_contents(text), ==, expected);
    }
}

static void test_mixed_and_rare_characters(void)
{
    g_autoptr(GraspText) mixed = text_of("é \xE9\x1A");
    g_assert_cmpstr(grasp_text_contents(mixed), ==, "é é");
    g_autoptr(GraspText) pair = grasp_text_new("f", "\xFF\xFE\x3D\xD8\x00\xDE", 6, NULL);
    g_assert_cmpstr(grasp_text_contents(pair), ==, "\U0001F600");
}

static void test_what_is_no_text(void)
{
    static const struct {
        const char *bytes;
        size_t length;
        const char *message;
    } cases[] = {{"PK\3\4abc", 7, "f: the workbook is damaged*"},
                 {"\x1F\x8B\b", 3, "f: *compressed*"},
                 {"1 2 3 4 5 6\0", 12, "f: *NUL*"},
                 {"\xFF\xFE"
                  "1\0"
                  "2",
                  5, "f: *cut off*"},
                 {"\xFF\xFE\x3D\xD8"
                  "1\0",
                  6, "f: *damaged*"}};
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GError) error = NULL;
        g_assert_null(grasp_text_new("f", cases[i].bytes, cases[i].length, &error));
        assert_matches(error->message, cases[i].message);
    }
}

static void test_files_that_cannot_be_read(void)
{
    static const char *const cases[][2] = {{"/no/such/file", "/no/such/file: cannot read*"},
                                           {"/", "*it is a folder"},
                                           {"/dev/zero", "*NUL*"}};
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GError) error = NULL;
        g_assert_null(grasp_text_open(cases[i][0], &error));
        g_assert_error(error, GRASP_ERROR, GRASP_ERROR_INPUT);
        assert_matches(error->message, cases[i][1]);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    /* Where the machine has a locale with a decimal comma, every case runs in it. */
    if (!setlocale(LC_ALL, "de_DE.UTF-8"))
        (void)setlocale(LC_ALL, "");
    g_test_add_func("/text/decode/every-encoding-and-line-end", test_every_encoding_and_line_end);
    g_test_add_func("/text/decode/windows-1252", test_windows_1252_is_that_of_iconv);
    g_test_add_func("/text/decode/mixed-and-rare", test_mixed_and_rare_characters);
    g_test_add_func("/text/decode/no-text", test_what_is_no_text);
    g_test_add_func("/text/decode/unreadable", test_files_that_cannot_be_read);
    add_number_cases();
    add_stream_cases();
    add_csv_cases();
    add_ini_cases();
    return g_test_run();
}
