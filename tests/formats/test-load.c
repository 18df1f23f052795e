/* Tests what all formats share: getting the bytes, decoding them and choosing a reader. */
#include <glib/gstdio.h>
#include <string.h>
#include <unistd.h>

#include "base/error.h"
#include "formats/expect.h"
#include "formats/format-table.h"
#include "model/input-limits.h"

#define JSON "{\"directed\": true,\n\"nodes\": [{\"id\": \"Zoë’s\"}],\n\"edges\": []}\n"
#define STP "Nodes 2\n\nA 1 2 1.5\nT 1\n"
#define STP_READ "1! 2 | 1>2 1.5"

static const Example texts[] = {
  { "Nodes 2\r\n\r\nT 3\r\n", "f:3: there is no vertex “3”: they are numbered from 1 to 2" },
  { "Nodes 2\r\rT 3\r", "f:3: there is no vertex “3”: they are numbered from 1 to 2" },
  { "Nodes 2\r\r\n\r\r\nT 3", "f:3: there is no vertex “3”: they are numbered from 1 to 2" },
  { "\ufeff\ufeff" STP "\x1a", STP_READ },
  { "\ufeffNodes 1\nName \xe9", "f:2: the text is not valid UTF-8; save it as UTF-8" },
  { "Nodes 1\nName \xe9t\nRemark é", "f:2: the text is not valid UTF-8; save it as UTF-8" },
  { "Nodes 1\nName \x81", "f:2: the text is not valid Windows-1252; save it as UTF-8" },
  { "source,target,cost\na,b,'\x1b[2J\n1'", "f:2: the cost “ [2J 1” is not a number" },
  { "", "f: the file is empty" },
  { "\ufeff \r\n", "f: the file is empty" },
  { "PK\3\4", "f: the file is packed with zip; unpack it first" },
  { "ISO-10303-21;\nHEADER;",
    "f: this is a CAD model (STEP, ISO 10303-21), not a Steiner tree instance" },
  { 0 },
};

static void
expect_bytes(gconstpointer data, gsize size, const char *outcome)
{
  g_autoptr(GBytes) bytes = g_bytes_new(data, size);
  g_autofree char *actual = describe_loading(bytes, NULL);
  g_assert_cmpstr(actual, ==, outcome);
}

static void
expect_encoded(const char *text, const char *encoding, const char *outcome)
{
  gsize size;
  g_autofree char *data = g_convert(text, -1, encoding, "UTF-8", NULL, &size, NULL);
  g_assert_nonnull(data);
  expect_bytes(data, size, outcome);
}

/* test-table.c checks the list of names. */
static void
test_unknown_format(void)
{
  g_autofree char *names = moats_formats_list_names(TRUE, " and ");
  g_autofree char *message = g_strconcat("f: unknown format: Moats reads ", names, NULL);
  expect_outcome("Dear diary", NULL, message);
}

static void
test_encodings(void)
{
  static const char *const marked[] = { "UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE" };
  for (gsize i = 0; i < G_N_ELEMENTS(marked); i++) {
    expect_encoded("\ufeff" JSON, marked[i], "Zoë’s |");
    expect_encoded("\ufeff" STP, marked[i], STP_READ);
  }
  expect_encoded(JSON, "UTF-16LE", "Zoë’s |");
  expect_encoded(JSON, "UTF-16BE", "Zoë’s |");
  expect_encoded(JSON, "Windows-1252",
                 "Zoë’s |\nf:2: the text is not UTF-8, so it is read as Windows-1252");
}

static void
test_damaged_text(void)
{
  expect_bytes(STP "\0T 2", sizeof STP + 3, "f:5: a NUL byte: the file is not text, or is damaged");
  expect_bytes("\xff\xfe{\0\n\0}", 7, "f:2: the text is not valid UTF-16LE; save it as UTF-8");
}

static void
append_gzip_member(GByteArray *packed, const char *text)
{
  g_autoptr(GZlibCompressor) gzip = g_zlib_compressor_new(G_ZLIB_COMPRESSOR_FORMAT_GZIP, -1);
  guint8 member[4096];
  gsize n_read, n_written;
  GConverterResult result =
      g_converter_convert(G_CONVERTER(gzip), text, strlen(text), member, sizeof member,
                          G_CONVERTER_INPUT_AT_END, &n_read, &n_written, NULL);
  g_assert_cmpint(result, ==, G_CONVERTER_FINISHED);
  g_byte_array_append(packed, member, (guint)n_written);
}

static void
test_gzip(void)
{
  g_autoptr(GByteArray) packed = g_byte_array_new();
  append_gzip_member(packed, "");
  expect_bytes(packed->data, packed->len, "f: the file is empty");
  append_gzip_member(packed, "\ufeff" STP);
  expect_bytes(packed->data, packed->len, STP_READ);
  append_gzip_member(packed, "T 2\r\n");
  expect_bytes(packed->data, packed->len, "1! 2* | 1>2 1.5");
  expect_bytes(packed->data, packed->len - 1, "f: the gzip data is damaged or cut short");
}

static void
test_name_is_a_hint(void)
{
  g_autoptr(MoatsInstance) misnamed = load_text(STP, "f.json");
  g_assert_cmpuint(misnamed->arcs->len, ==, 1);

  g_autoptr(GError) error = NULL;
  g_autoptr(GBytes) bytes = g_bytes_new_static("E 1 2", 5);
  g_assert_null(moats_load_bytes(bytes, "f.STP", NULL, NULL, &error));
  g_assert_error(error, MOATS_ERROR, MOATS_ERROR_INVALID);
  g_assert_cmpstr(error->message, ==, "f.STP:1: a “Nodes” line must come before this one");
}

static GError *
fail_to_load(const char *path, GCancellable *cancellable)
{
  g_autoptr(GFile) file = g_vfs_get_file_for_path(g_vfs_get_local(), path);
  GError *error = NULL;
  g_assert_null(moats_load_file(file, "f", NULL, NULL, cancellable, &error));
  return error;
}

static void
test_unreadable_files(void)
{
  g_autofree char *path = NULL;
  int descriptor = g_file_open_tmp(NULL, &path, NULL);
  g_assert_no_errno(ftruncate(descriptor, MOATS_MAX_FILE_BYTES + 1));
  g_assert_no_errno(close(descriptor));
  g_autoptr(GError) huge = fail_to_load(path, NULL);
  g_assert_no_errno(g_remove(path));
  g_autoptr(GError) absent = fail_to_load(path, NULL);
  g_autoptr(GError) folder = fail_to_load(g_get_tmp_dir(), NULL);

  g_assert_cmpstr(huge->message, ==, "f: the file holds more than the limit of 1536 MiB");
  g_assert_cmpstr(absent->message, ==, "f: there is no such file");
  g_assert_cmpstr(folder->message, ==, "f: this is a folder, not a file");
}

static void
test_cancelled(void)
{
  g_autoptr(GCancellable) cancellable = g_cancellable_new();
  g_cancellable_cancel(cancellable);
  g_autoptr(GError) error =
      fail_to_load(g_test_get_filename(G_TEST_DIST, "cases", "merge.json", NULL), cancellable);
  g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

/* describe_loading() checks that each gives an instance or an error, and never both. */
static void
test_damage_anywhere(void)
{
  static const char *const samples[] = { JSON, STP };
  static const char intruders[] = "\"\\[]{},:#-.0eN \n\xc3";
  for (gsize i = 0; i < G_N_ELEMENTS(samples); i++) {
    gsize length = strlen(samples[i]);
    for (gsize at = 0; at < length; at++) {
      for (gsize j = 0; j < sizeof intruders; j++) {
        char *text = g_strdup(samples[i]);
        text[at] = intruders[j];
        g_autoptr(GBytes) bytes = g_bytes_new_take(text, intruders[j] != '\0' ? length : at);
        g_autofree char *outcome = describe_loading(bytes, NULL);
        g_assert_true(g_utf8_validate(outcome, -1, NULL));
      }
    }
  }
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  add_examples("/load/texts", texts);
  g_test_add_func("/load/unknown-format", test_unknown_format);
  g_test_add_func("/load/encodings", test_encodings);
  g_test_add_func("/load/damaged-text", test_damaged_text);
  g_test_add_func("/load/gzip", test_gzip);

  g_test_add_func("/load/name-is-a-hint", test_name_is_a_hint);
  g_test_add_func("/load/unreadable-files", test_unreadable_files);
  g_test_add_func("/load/cancelled", test_cancelled);
  g_test_add_func("/load/damage-anywhere", test_damage_anywhere);
  return g_test_run();
}
