#include "export/output-folder.h"

static const char tour[] =
    "{\"directed\": true, \"graph\": {\"root\": \"r\", \"terminals\": [\"a\", \"b\"], \"tour\": ["
    "  {\"step\": 2, \"algorithm\": \"standard\", \"caption\": \"First stop\"},"
    "  {\"step\": 0.5, \"caption\": \"Second stop :-)\"},"
    "  {\"step\": 1},"
    "  {\"step\": 999, \"caption\": \"Last stop\"}]},"
    " \"nodes\": [{\"id\": \"r\"}, {\"id\": \"a\"}, {\"id\": \"b\"}],"
    " \"edges\": [{\"source\": \"r\", \"target\": \"a\", \"cost\": 1},"
    "           {\"source\": \"a\", \"target\": \"b\", \"cost\": 2}]}";

static const char odd[] =
    "{\"directed\": true, \"graph\": {\"name\": \"1) <b> & \\\\ (\", \"root\": \"w12\","
    "  \"epsilon\": 0.1, \"tour\": ["
    "  {\"step\": 0, \"caption\": \"\\\\end{x} #~^|\\\" $5 or $6, $w12 -> α_{$ $\\u2060$ "
    "\\uffff\"}]},"
    " \"nodes\": [{\"id\": \"w12\", \"x\": 0, \"y\": 0},"
    "           {\"id\": \"a_b & 5% <i>\", \"terminal\": true, \"x\": 2, \"y\": 0},"
    "           {\"id\": \"Bodø é 東京\", \"terminal\": true, \"x\": 1, \"y\": 1}],"
    " \"edges\": [{\"source\": \"w12\", \"target\": \"a_b & 5% <i>\", \"cost\": \"1 + 2ε\"},"
    "           {\"source\": \"w12\", \"target\": \"Bodø é 東京\", \"cost\": 12345}]}";

static void
set_path(const char *variable, const char *folder, const char *name, const char *contents)
{
  g_autofree char *path = g_build_filename(folder, name, NULL);
  g_assert_true(g_setenv(variable, path, TRUE));
  g_assert_true(contents == NULL || g_file_set_contents(path, contents, -1, NULL));
}

static void
run_in_new_folder(gconstpointer test)
{
  g_autofree char *folder = g_dir_make_tmp(NULL, NULL);
  g_assert_true(g_setenv("TEST_FOLDER", folder, TRUE));
  set_path("OUT", folder, "out", NULL);
  set_path("BAD", folder, "bad.json", NULL);
  set_path("TOUR", folder, "tour.json", tour);
  set_path("ODD", folder, "odd.json", odd);
  expect("mkdir \"$OUT\" && moats generate bad-example --k 2 > \"$BAD\"", 0, "", "");
  ((GTestFunc)test)();
  expect("rm -r \"$TEST_FOLDER\"", 0, "", "");
}

void
add_export_test(const char *path, GTestFunc test)
{
  g_test_add_data_func(path, (gconstpointer)test, run_in_new_folder);
}

char *
output_path(const char *name)
{
  return g_build_filename(g_getenv("OUT"), name, NULL);
}
