/* Tests wrong calls of `moats export`, and that a failed export leaves an older file as it was. */
#include "export/output-folder.h"

static const struct {
  const char *arguments, *complaint;
} wrong_calls[] = {
  { "", "export needs -o OUT" },
  { "-o", "-o needs a value: OUT" },
  { "-o a.jpg", "OUT must end in .pdf, .svg, .png, .tex, .gif or .mp4, unlike “a.jpg”" },
  { "-o a.pdf --view edit", "--view takes run, compare or proof, not “edit”" },
  { "-o a.pdf --stage tokens", "--stage needs --view proof" },
  { "-o a.pdf --view proof --stage end", "the proof has no stage “end”" },
  { "-o a.gif --view proof --from 2", "--from does not apply to .gif" },
  { "-o a.pdf --step -1", "--step takes a step such as 14 or 13.6, not “-1”" },
  { "-o a.pdf --step 21.5", "--step is past the end: this run has the steps 0 to 21" },
  { "-o a.pdf --step 1 --bookmarks", "--step does not go with --bookmarks" },
  { "-o a.svg --width 100", "--width does not apply to .svg" },
  { "-o a.gif --from 3 --to 2", "--from comes after --to" },
  { "-o a.gif --speed 0", "--speed takes a number from 0.1 to 100, not “0”" },
};

static void
test_wrong_calls(void)
{
  for (gsize i = 0; i < G_N_ELEMENTS(wrong_calls); i++) {
    g_autofree char *script =
        g_strconcat(IN_OUTPUT("moats export \"$BAD\" "), wrong_calls[i].arguments, NULL);
    g_autofree char *message =
        g_strdup_printf("moats: %s; see “moats export --help”\n", wrong_calls[i].complaint);
    expect(script, 2, "", message);
  }
  expect(IN_OUTPUT("ls -A"), 0, "", "");
}

static void
test_unwritable(void)
{
  expect(IN_OUTPUT("LC_ALL=C moats export \"$BAD\" -o none/a.pdf"), 1, "",
         "none/a.pdf: cannot write the file: No such file or directory\n");
  expect(IN_OUTPUT("mkdir a.pdf && moats export \"$BAD\" -o a.pdf"), 1, "",
         "a.pdf: cannot write the file: this is a folder or a special file\n");
}

/* A limit on the size of files stands in for a full disk. */
static void
test_write_fails_midway(void)
{
  expect(IN_OUTPUT("echo older > a.pdf && trap '' XFSZ && ulimit -f 8 && "
                   "LC_ALL=C moats export \"$BAD\" -o a.pdf; ls -A; cat a.pdf"),
         0, "a.pdf\nolder\n", "a.pdf: cannot write the file: File too large\n");
}

static void
test_replaces_through_link(void)
{
  expect(IN_OUTPUT("echo older > real && chmod 640 real && ln -s real a.svg && "
                   "moats export \"$BAD\" -o a.svg && readlink a.svg && stat -c %a real && "
                   "xmllint --noout real"),
         0, "real\n640\n", "");
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  add_export_test("/command/wrong-calls", test_wrong_calls);
  add_export_test("/command/unwritable", test_unwritable);
  add_export_test("/command/write-fails-midway", test_write_fails_midway);
  add_export_test("/command/replaces-through-link", test_replaces_through_link);
  return g_test_run();
}
