/* PDF, SVG, PNG and TikZ, as other programs read them. */
#include "export/export.h"
#include "export/output-folder.h"
#include "model/generate.h"

#define EXPORT(arguments) IN_OUTPUT("moats export " arguments)
#define PDFLATEX "pdflatex -halt-on-error -no-shell-escape a.tex >/dev/null"
#define PNG_SIZE "ffprobe -v error -show_entries stream=width,height -of csv=p=0 a.png"

/* Looks among the words of a page, joined by single spaces. */
static void
expect_on_page(guint page, const char *part)
{
  g_autofree char *script = g_strdup_printf(
      IN_OUTPUT("pdftotext -raw -f %u -l %u a.pdf - | tr -s '\\n' ' '"), page, page);
  expect_part(script, part);
}

static void
expect_pages(const char *count)
{
  expect(IN_OUTPUT("pdfinfo a.pdf | sed -n 's/^Pages: *//p' | tr -d '\\n'"), 0, count, "");
}

static void
test_page_per_step(void)
{
  expect(EXPORT("\"$BAD\" -o a.pdf"), 0, "", "");
  expect_pages("22");
  expect_part(IN_OUTPUT("pdfinfo a.pdf"), "960 x 540 pts");
  expect_part(IN_OUTPUT("pdfinfo a.pdf"), "The bad example, k = 2\n");
  expect_on_page(1, "The instance");
  expect_on_page(4, "iteration 3 of 10");
  expect_on_page(22, "Lower bound");
  expect(IN_OUTPUT("pdfimages -list a.pdf | tail -n +3"), 0, "", "");
  expect_part(IN_OUTPUT("pdftohtml -xml -stdout -f 1 -l 1 a.pdf"),
              "<item page=\"12\">Reverse delete · arc 1 of 10</item>");
}

static void
test_some_steps(void)
{
  expect(EXPORT("\"$BAD\" -o a.pdf --from 5.5 --to 7 --view compare"), 0, "", "");
  expect_pages("3");
  expect_on_page(1, "Two moats grow at the same speed");
  expect_on_page(3, "Standard");
  expect_on_page(3, "Two buckets");
  expect(EXPORT("\"$BAD\" --output=a.pdf --step 4 --algorithm standard"), 0, "", "");
  expect_pages("1");
  expect_on_page(1, "Standard");
}

static void
test_page_per_bookmark(void)
{
  expect(EXPORT("\"$TOUR\" -o a.pdf --bookmarks"), 0, "", "");
  expect_pages("4");
  expect_on_page(1, "First stop");
  expect_on_page(1, "Standard");
  expect_on_page(2, "Two buckets");
  expect_on_page(3, "so the arc is bought");
  expect_on_page(4, "The tree Last stop");
  expect_part(IN_OUTPUT("pdftohtml -xml -stdout a.pdf"), "<item page=\"2\">Second stop :-)");
  expect(EXPORT("\"$BAD\" -o b.pdf --bookmarks"), 1, "",
         "b.pdf: the instance has no bookmarks to make pages of\n");
}

static void
test_names_in_pdf(void)
{
  expect(EXPORT("\"$ODD\" -o a.pdf --step 0"), 0, "", "");
  expect_on_page(1, "a_b & 5% <i>");
  expect_part(IN_OUTPUT("pdfinfo a.pdf"), "1) <b> & \\ (");
}

static void
test_svg(void)
{
  expect(EXPORT("\"$ODD\" -o a.svg --step 0"), 0, "", "");
  expect(IN_OUTPUT("xmllint --xpath 'count(//*[name()=\"text\"][.=\"a_b & 5% <i>\"])' a.svg"), 0,
         "1\n", "");
  expect(IN_OUTPUT("xmllint --xpath 'string(/*/*[name()=\"title\"])' a.svg"), 0, "1) <b> & \\ (\n",
         "");
  expect(IN_OUTPUT("xmllint --xpath 'string(//*[@dy])' a.svg"), 0, "12\n", "");
}

static void
test_png(void)
{
  expect(EXPORT("\"$BAD\" -o a.png && " PNG_SIZE), 0, "1920,1080\n", "");
  expect(EXPORT("\"$BAD\" -o a.png --width 160 --dark && " PNG_SIZE), 0, "160,90\n", "");
  expect(IN_OUTPUT("ffmpeg -v error -i a.png -f rawvideo -pix_fmt rgb24 - | od -An -tx1 | "
                   "sed -n 1p | cut -c 1-9"),
         0, " 1b 1b 20\n", "");
}

static void
test_tikz(void)
{
  expect(EXPORT("\"$ODD\" -o a.tex --step 0 && " PDFLATEX), 0, "", "");
  expect_pages("1");
  expect_on_page(1, "a_b & 5% <i>");
  expect_on_page(1, "\\end{x} #");
  expect_on_page(1, "$5 or $6");
  expect_on_page(1, "67 71");
  expect_part(IN_OUTPUT("cat a.tex"), "{$w_{12}$}");
  expect_part(IN_OUTPUT("cat a.tex"), "{$1+2\\varepsilon$}");
  expect_part(IN_OUTPUT("cat a.tex"), "Bod\\o{} \\'{e}");
  expect(IN_OUTPUT("grep -E 'Missing character|Warning|Overfull' a.log"), 1, "", "");
  expect(IN_OUTPUT("pdffonts a.pdf | grep 'Type 3'"), 1, "", "");
}

/* Only the window can zoom, so this test calls the library and not the command. */
static void
test_tikz_zoomed_far_in(void)
{
  MoatsRational epsilon = moats_rational_small(1, 100);
  g_autoptr(MoatsInstance) instance = moats_generate_bad_example(2, &epsilon);
  g_autoptr(MoatsRuns) runs = moats_runs_new(instance, NULL, NULL);
  const MoatsGeometry *geometry = runs->drawables[0]->geometry;
  MoatsPoint vertex = moats_geometry_position(geometry, moats_instance_find_vertex(instance, "a"));
  MoatsExportRequest request = { .runs = runs, .position = 7.3 };
  request.camera =
      (MoatsCamera){ moats_point_step(vertex, moats_box_centre(geometry->bounds), -1), 20 };
  MoatsExportJob job = moats_export_job_for(&request, MOATS_EXPORT_TIKZ);
  g_autofree char *path = output_path("a.tex");
  g_assert_true(moats_export(&job, path, NULL, NULL, NULL, NULL));
  expect(IN_OUTPUT(PDFLATEX), 0, "", "");
  expect_pages("1");
}

static void
test_tikz_too_large(void)
{
  g_auto(Outcome) outcome = invoke(
      IN_OUTPUT("moats generate grid --vertices 4000 | moats export - -o a.tex --step 0; ls -A"));
  g_assert_true(
      g_str_has_suffix(outcome.err, "too many for TeX's memory; export it as PDF instead\n"));
  g_assert_cmpstr(outcome.out, ==, "");
}

static void
test_proof(void)
{
  expect(EXPORT("\"$BAD\" -o a.pdf --view proof --step 6"), 0, "", "");
  expect_pages("10");
  expect_on_page(1, "Iteration 6 of 10");
  expect_on_page(7, "Hand out the tokens");
  expect_on_page(9, "in floating point");
  expect(EXPORT("\"$BAD\" -o a.pdf --view proof --stage minor --from 3 --to 5"), 0, "", "");
  expect_pages("3");
  expect_on_page(3, "Iteration 5 of 10");
  expect(EXPORT("\"$BAD\" -o a.tex --view proof --stage auxiliary && " PDFLATEX), 0, "", "");
  expect_on_page(1, "Haux");
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  add_export_test("/documents/page-per-step", test_page_per_step);
  add_export_test("/documents/some-steps", test_some_steps);
  add_export_test("/documents/page-per-bookmark", test_page_per_bookmark);
  add_export_test("/documents/names-in-pdf", test_names_in_pdf);
  add_export_test("/documents/proof", test_proof);
  add_export_test("/documents/svg", test_svg);
  add_export_test("/documents/png", test_png);
  add_export_test("/documents/tikz", test_tikz);
  add_export_test("/documents/tikz-zoomed-far-in", test_tikz_zoomed_far_in);
  add_export_test("/documents/tikz-too-large", test_tikz_too_large);
  return g_test_run();
}
