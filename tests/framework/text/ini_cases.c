#include "cases.h"

#include <glib/gstdio.h>

static char *spell_out(const GraspIni *ini)
{
    GString *spelt = g_string_new(NULL);
    const GraspIniGroup *group = NULL;
    for (size_t i = 0; (group = grasp_ini_group(ini, i)); i++) {
        g_string_append_printf(spelt, "[%s]", group->name);
        for (const GraspIniEntry *entry = group->entries;
             entry && entry < group->entries + group->entry_count; entry++)
            g_string_append_printf(spelt, "%d%s<%s>%s", entry->line, entry->key, entry->value,
                                   entry->remark);
    }
    return g_string_free(spelt, FALSE);
}

static void test_what_gkeyfile_gets_wrong(void)
{
    static const char *const cases[][2] = {
        {"\uFEFF; remark\n[g] # note\n;k=2\nk: 1", "[g]4k<1>"},
        {"[g]\nk = caf\xE9", "[g]2k<café>"},
        {"[g]\nk = a # note\nl = \"b # c\" \nm = 'd'\nn = “e”", "[g]2k<a>3l<b # c>4m<d>5n<e>"},
        {"[g]\nk = C:\\temp\\new\\", "[g]2k<C:\\temp\\new\\>"},
        {"[ config   A ]\nk[1] = x\nk = y", "[config A]2k[1]<x>3k<y>"},
        {"  Search_Length\t=\tit's#1 # it's\nbest known =",
         "[]1search-length<it's#1>2best-known<>"},
        {"a = 0,5 ; 0,7\nb = 1 ; a quick one\nc = x ; my files/y",
         "[]1a<0,5 ; 0,7>2b<1>a quick one3c<x ; my files/y>"},
        {"[g] ; of none\na = x,\n y ; Bay 1 ; Bay 2 # z\n; of none", "[g]2a<x, y>Bay 1 ; Bay 2"},
        {"a = x,\n  # remark\n  C:\\y,\n  z\nb = 1,\nc = 2", "[]1a<x, C:\\y, z>5b<1,>6c<2>"},
        {"\"a: b\" = \"c\", \"d\"\n[empty]", "[]1a:-b<\"c\", \"d\">[empty]"},
        {"[7:%41]\nr1 = %42 ; a remark\n2:b = c\n\"\" = d\n[h]\nr1 = e",
         "[7:%41]2r1<%42>a remark32<b = c>4<d>[h]6r1<e>"},
        {"Encoding = Latin-1", "[]1encoding<Latin-1>"}};
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GraspText) text = text_of(cases[i][0]);
        g_autoptr(GraspIni) ini = grasp_ini_read(text);
        g_assert_true(grasp_text_finish(text, NULL));
        g_autofree char *spelt = spell_out(ini);
        g_assert_cmpstr(spelt, ==, cases[i][1]);
    }
}

static void test_errors(void)
{
    static const char *const cases[][2] = {
        {"[g]\na_b = 1\n\nA-B = 2", "f:4: the key 'A-B' is given twice, on line 2 and line 4*"},
        {"[g]\n[h]\n[ G ]", "f:3: the group 'G' is given twice, on line 1 and line 3*"},
        {"[g]\nk 1", "f:2: expected key = value*'k 1'"},
        {"[g]\n= 1", "f:2: expected key = value*"},
        {"\n[g", "f:2: expected a group's name*"},
        {"[g] k = 1", "f:1: expected a group's name*"},
        {"[ ]", "f:1: expected a group's name*"}};
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GraspText) text = text_of(cases[i][0]);
        g_assert_null(grasp_ini_read(text));
        assert_refused(text, cases[i][1]);
    }
}

static void test_lists(void)
{
    g_auto(GStrv) items = grasp_ini_split("a b, \"c, d\";; 'e' ,", ",;");
    const char *const expected[] = {"a b", "c, d", "e", NULL};
    g_assert_cmpstrv(items, expected);
}

static void test_paths(void)
{
    g_autofree char *folder = g_dir_make_tmp(NULL, NULL);
    g_autofree char *name = g_build_filename(folder, "a.ini", NULL);
    g_autofree char *decomposed = g_build_filename(folder, "./cafe\u0301", NULL);
    g_assert_true(g_file_set_contents_full(decomposed, "", 0, 0, 0600, NULL));
    g_autoptr(GraspText) text = grasp_text_new(name, "", 0, NULL);
    g_autoptr(GraspIni) ini = grasp_ini_read(text);
    g_autofree char *found = grasp_ini_path(ini, ".\\caf\u00E9");
    g_autofree char *absolute = grasp_ini_path(ini, "/a/b");
    g_remove(decomposed);
    g_rmdir(folder);
    g_assert_cmpstr(found, ==, decomposed);
    g_assert_cmpstr(absolute, ==, "/a/b");
}

void add_ini_cases(void)
{
    g_test_add_func("/text/ini/traps", test_what_gkeyfile_gets_wrong);
    g_test_add_func("/text/ini/errors", test_errors);
    g_test_add_func("/text/ini/lists", test_lists);
    g_test_add_func("/text/ini/paths", test_paths);
}
