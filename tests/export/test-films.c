/* Tests GIF and MP4, and what is left behind when their export fails. */
#include <gio/gio.h>
#include <signal.h>

#include "export/output-folder.h"

#define SHORT_FILM "moats export \"$BAD\" --from 5 --to 6 --width 162 "
#define PROBE                                                                                      \
  "ffprobe -v error -count_frames -of csv=p=0 "                                                    \
  "-show_entries stream=codec_name,width,height,nb_read_frames "

/* Without captions to read, the step takes 1.85 s at normal speed and the pauses 3 s. Each part is
 * rounded up to whole frames. */
static void
test_gif(void)
{
  expect(
      IN_OUTPUT(SHORT_FILM "--no-caption --speed 2 -o '-a:b %d.gif' && " PROBE "./*.gif && ls -A"),
      0, "gif,162,196,49\n-a:b %d.gif\n", "");
}

/* The height is made even, and the film waits for its captions to be read. */
static void
test_mp4(void)
{
  expect(IN_OUTPUT(SHORT_FILM "-o pipe:1.MP4 --speed 4 && " PROBE "file:pipe:1.MP4"), 0,
         "h264,162,92,190\n", "");
}

/* At this speed a frame is a second: five for each stage, and one in each of two long changes. */
static void
test_proof(void)
{
  expect(IN_OUTPUT("moats export \"$BAD\" --view proof --no-caption --step 6 --width 162 --speed "
                   "20 -o a.gif && " PROBE "a.gif"),
         0, "gif,162,128,52\n", "");
}

static void
test_no_ffmpeg(void)
{
  expect(IN_OUTPUT("(PATH=$OUT; " SHORT_FILM "-o a.gif; echo $?); ls -A"), 0, "1\n",
         "a.gif: GIF and MP4 need the program ffmpeg, which was not found; install the package "
         "ffmpeg and try again\n");
}

static void
test_ffmpeg_fails(void)
{
  expect(IN_OUTPUT("printf '#!/bin/sh\\necho No such encoder >&2; exit 1' > ffmpeg && "
                   "chmod +x ffmpeg && echo older > a.mp4 && "
                   "(PATH=$OUT; " SHORT_FILM "-o a.mp4; echo $?); ls -A; cat a.mp4"),
         0, "1\na.mp4\nffmpeg\nolder\n", "a.mp4: ffmpeg failed: No such encoder\n");
}

/* This ffmpeg lists the given encoders, and reports the one that it is asked to use. */
#define FFMPEG_WITH(encoders)                                                                      \
  "printf '#!/bin/sh\\n[ $1 = -encoders ] && echo " encoders " && exit\\n"                         \
  "until [ \"$1\" = -codec:v ]; do shift; done; echo $2 >&2; exit 1' > ffmpeg && chmod +x ffmpeg " \
  "&& "

static void
test_other_encoder(void)
{
  expect(IN_OUTPUT(FFMPEG_WITH("h264_mf libopenh264") "(PATH=$OUT; " SHORT_FILM "-o a.mp4)"), 1, "",
         "a.mp4: ffmpeg failed: libopenh264\n");
  expect(IN_OUTPUT(FFMPEG_WITH("mpeg4") "(PATH=$OUT; " SHORT_FILM "-o a.mp4); ls -A"), 0,
         "ffmpeg\n",
         "a.mp4: this ffmpeg has no encoder for H.264; install one with libx264 or libopenh264, or "
         "export a GIF\n");
}

static void
restore_interrupt(gpointer data)
{
  (void)signal(SIGINT, SIG_DFL);
}

static void
test_interrupt(void)
{
  expect(IN_OUTPUT("echo older > a.mp4"), 0, "", "");
  g_autofree char *path = output_path("a.mp4");
  g_autoptr(GSubprocessLauncher) launcher = g_subprocess_launcher_new(G_SUBPROCESS_FLAGS_NONE);
  g_subprocess_launcher_set_child_setup(launcher, restore_interrupt, NULL, NULL);
  g_autoptr(GSubprocess) process =
      g_subprocess_launcher_spawn(launcher, NULL, MOATS_DRIVER, "export", g_getenv("BAD"), "-o",
                                  path, "--speed=0.1", "--width=640", NULL);
  g_assert_nonnull(process);
  expect(IN_OUTPUT("timeout 60 sh -c 'until [ -s .moats-* ]; do sleep 0.05; done'"), 0, "", "");
  g_subprocess_send_signal(process, SIGINT);
  g_assert_true(g_subprocess_wait(process, NULL, NULL));
  g_assert_true(g_subprocess_get_if_signaled(process));
  g_assert_cmpint(g_subprocess_get_term_sig(process), ==, SIGINT);
  expect(IN_OUTPUT("ls -A; cat a.mp4"), 0, "a.mp4\nolder\n", "");
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  add_export_test("/films/gif", test_gif);
  add_export_test("/films/mp4", test_mp4);
  add_export_test("/films/proof", test_proof);
  add_export_test("/films/no-ffmpeg", test_no_ffmpeg);
  add_export_test("/films/ffmpeg-fails", test_ffmpeg_fails);
  add_export_test("/films/other-encoder", test_other_encoder);
  add_export_test("/films/interrupt", test_interrupt);
  return g_test_run();
}
