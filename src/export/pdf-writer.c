/* Writes a PDF with a page for each slide, and an outline. */
#include <cairo-pdf.h>
#include <string.h>

#include "base/error.h"
#include "export/exporter.h"
#include "export/slide-list.h"
#include "narration/narration.h"
#include "paint/cairo-painter.h"

#define POINTS_PER_PIXEL 0.75 /* so a slide has the 13⅓ by 7½ inches of presentation programs */
#define LONGEST_ENTRY 70      /* characters, in the outline */

/* Cairo 1.16 does not escape a string that is all ASCII. An invisible character makes it use
 * hexadecimal instead. */
static char *
to_pdf_string(const char *text)
{
  g_autofree char *plain = moats_text_to_plain(text);
  return g_strconcat(plain, strpbrk(plain, "()\\") != NULL ? "\u2060" : "", NULL);
}

static void
describe_document(cairo_surface_t *surface, const MoatsInstance *instance)
{
  g_autofree char *name = moats_text_new(MOATS_TEXT_PROSE, instance->name);
  g_autofree char *title = to_pdf_string(name);
  cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_TITLE, title);
  cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_CREATOR, "Moats " MOATS_VERSION);
}

/* Returns a page's entry in the outline: the start of its caption, or else its title. */
static char *
name_page(const MoatsExportJob *job, const MoatsSlide *slide)
{
  if (job->choice == MOATS_SLIDES_STAGES)
    return g_strdup(moats_stage_title(moats_stage_at(slide->stage_position)));
  const MoatsRun *run = job->request.runs->drawables[slide->algorithm]->run;
  if (slide->caption == NULL || *slide->caption == '\0')
    return moats_narrate_title(run, moats_moment_at(run, slide->position).step);
  g_autofree char *text = moats_text_of_caption(slide->caption);
  g_autofree char *plain = moats_text_to_plain(text);
  if (g_utf8_strlen(plain, -1) <= LONGEST_ENTRY)
    return g_steal_pointer(&plain);
  g_autofree char *start = g_utf8_substring(plain, 0, LONGEST_ENTRY - 1);
  return g_strconcat(start, "…", NULL);
}

static void
add_page(const MoatsExporter *exporter, cairo_t *cr, const MoatsSlide *slide, guint number)
{
  g_autoptr(MoatsScene) scene = moats_slide_maker_draw(exporter->maker, slide);
  moats_paint_scene(cr, scene);
  cairo_show_page(cr);

  g_autofree char *name = name_page(exporter->job, slide);
  g_autofree char *entry = to_pdf_string(name);
  g_autofree char *link = g_strdup_printf("page=%u", number);
  cairo_pdf_surface_add_outline(cairo_get_target(cr), CAIRO_PDF_OUTLINE_ROOT, entry, link, 0);
}

gboolean
moats_write_pdf(const MoatsExporter *exporter, GError **error)
{
  g_autoptr(GArray) slides = moats_list_slides(exporter->job);
  if (slides->len == 0)
    return moats_fail(error, MOATS_ERROR_INVALID, "the instance has no bookmarks to make pages of");

  MoatsPoint size = moats_slide_maker_get_size(exporter->maker);
  cairo_surface_t *surface =
      cairo_pdf_surface_create_for_stream(moats_cairo_stream_write, exporter->file,
                                          size.x * POINTS_PER_PIXEL, size.y * POINTS_PER_PIXEL);
  describe_document(surface, exporter->job->request.runs->instance);
  cairo_t *cr = cairo_create(surface);
  cairo_scale(cr, POINTS_PER_PIXEL, POINTS_PER_PIXEL);
  gboolean added = TRUE;
  for (guint i = 0; added && i < slides->len; i++) {
    add_page(exporter, cr, &g_array_index(slides, MoatsSlide, i), i + 1);
    added = moats_exporter_check(exporter, cairo_status(cr), error) &&
            moats_exporter_advance(exporter, (i + 1.0) / slides->len, error);
  }
  cairo_destroy(cr);
  cairo_surface_finish(surface);
  cairo_status_t status = cairo_surface_status(surface);
  cairo_surface_destroy(surface);
  return added && moats_exporter_check(exporter, status, error);
}
