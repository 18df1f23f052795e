#include "paint/typesetter.h"

#include <string.h>

#define MOST_CACHED 4000

typedef struct {
  char *text;
  int size, width; /* in Pango units */
  const MoatsTheme *theme;
} Request;

typedef struct {
  PangoContext *context;
  GHashTable *layouts; /* by Request */
} Typesetter;

static guint
hash_request(gconstpointer data)
{
  const Request *request = data;
  return g_str_hash(request->text) ^ (guint)request->size ^ (guint)request->width;
}

static gboolean
requests_equal(gconstpointer first, gconstpointer second)
{
  const Request *a = first, *b = second;
  return a->size == b->size && a->width == b->width && a->theme == b->theme &&
         strcmp(a->text, b->text) == 0;
}

static void
free_request(gpointer data)
{
  g_free(((Request *)data)->text);
  g_free(data);
}

static void
free_typesetter(gpointer data)
{
  Typesetter *self = data;
  g_hash_table_unref(self->layouts);
  g_object_unref(self->context);
  g_free(self);
}

/* Without hinting, text has the same shape on a screen, in a PDF and at every scale. */
static PangoContext *
new_unhinted_context(void)
{
  PangoContext *context = pango_font_map_create_context(pango_cairo_font_map_get_default());
  cairo_font_options_t *options = cairo_font_options_create();
  cairo_font_options_set_antialias(options, CAIRO_ANTIALIAS_GRAY);
  cairo_font_options_set_hint_style(options, CAIRO_HINT_STYLE_NONE);
  cairo_font_options_set_hint_metrics(options, CAIRO_HINT_METRICS_OFF);
  pango_cairo_context_set_font_options(context, options);
  cairo_font_options_destroy(options);
  pango_context_set_round_glyph_positions(context, FALSE);
  return context;
}

static Typesetter *
get_typesetter(void)
{
  static GPrivate of_thread = G_PRIVATE_INIT(free_typesetter);
  Typesetter *self = g_private_get(&of_thread);
  if (self == NULL) {
    self = g_new0(Typesetter, 1);
    self->context = new_unhinted_context();
    self->layouts =
        g_hash_table_new_full(hash_request, requests_equal, free_request, g_object_unref);
    g_private_set(&of_thread, self);
  }
  return self;
}

static PangoLayout *
new_layout(PangoContext *context, const Request *request)
{
  PangoLayout *layout = pango_layout_new(context);
  g_autoptr(PangoFontDescription) font = pango_font_description_from_string("Cantarell,sans-serif");
  pango_font_description_set_absolute_size(font, request->size);
  pango_layout_set_font_description(layout, font);
  pango_layout_set_auto_dir(layout, FALSE);
  if (request->width > 0) {
    pango_layout_set_width(layout, request->width);
    pango_layout_set_wrap(layout, PANGO_WRAP_WORD_CHAR);
    pango_layout_set_line_spacing(layout, 1.05F);
  }
  g_autofree char *markup = moats_text_to_markup(request->text, request->theme);
  pango_layout_set_markup(layout, markup, -1);
  return layout;
}

PangoLayout *
moats_typeset(const char *text, MoatsFont font, const MoatsTheme *theme)
{
  Typesetter *self = get_typesetter();
  /* Sizes go in half pixels, so that a zoom does not load a new font for every frame. */
  Request request = { (char *)text, (int)MAX(lround(font.size * 2), 1) * PANGO_SCALE / 2,
                      (int)(font.width * PANGO_SCALE), theme };
  PangoLayout *layout = g_hash_table_lookup(self->layouts, &request);
  if (layout != NULL)
    return layout;

  if (g_hash_table_size(self->layouts) >= MOST_CACHED)
    g_hash_table_remove_all(self->layouts);
  layout = new_layout(self->context, &request);
  request.text = g_strdup(text);
  g_hash_table_insert(self->layouts, g_memdup2(&request, sizeof request), layout);
  return layout;
}

MoatsPoint
moats_measure_text(const char *text, MoatsFont font)
{
  int width = 0, height = 0;
  pango_layout_get_size(moats_typeset(text, font, moats_theme_get(FALSE)), &width, &height);
  return (MoatsPoint){ (double)width / PANGO_SCALE, (double)height / PANGO_SCALE };
}
