#include "scene/panels/close-up.h"

#include "engine/dual.h"
#include "narration/dual-text.h"
#include "scene/picture/bucket-contents.h"
#include "scene/picture/glyphs.h"

/* These are in units. */
#define TITLE_FONT 17.0
#define FONT 14.5
#define TITLE_ROW 26.0
#define WORD_ROW 20.0
#define CONSTRAINT_ROW 28.0
#define LEAST_HEIGHT 150.0

struct MoatsCloseUp {
  MoatsDrawableRun *drawable;
  MoatsPaymentCache *payments;

  /* The text of a preview or of a set's constraint takes a search, so the last one is kept. */
  MoatsSubject subject;
  guint step;
  char *text;
};

typedef struct {
  MoatsScene *scene;
  MoatsBox box;
  double unit;
  const MoatsMoment *moment;
  MoatsNarrator *narrator;
} Card;

MoatsCloseUp *
moats_close_up_new(const MoatsDrawableRun *drawable)
{
  MoatsCloseUp *self = g_new0(MoatsCloseUp, 1);
  self->drawable = moats_drawable_run_ref(drawable);
  self->payments = moats_payment_cache_new();
  return self;
}

void
moats_close_up_free(MoatsCloseUp *self)
{
  moats_drawable_run_unref(self->drawable);
  g_hash_table_unref(self->payments);
  g_free(self->text);
  g_free(self);
}

static void
draw_centred(const Card *card, const char *text, double font, MoatsBox row, MoatsColour colour)
{
  moats_scene_add_fitted_text(card->scene, text, font * card->unit, moats_box_width(row),
                              moats_box_centre(row), MOATS_ANCHOR_CENTRE, colour);
}

static void
draw_title(Card *card, const char *title)
{
  draw_centred(card, title, TITLE_FONT, moats_box_take_top(&card->box, TITLE_ROW * card->unit),
               card->scene->theme->ink);
}

/* A text that fits on one line is centred. */
static void
draw_paragraph(const Card *card, const char *text)
{
  MoatsBox box = moats_box_grow(card->box, -4 * card->unit);
  if (moats_measure_text(text, (MoatsFont){ TITLE_FONT * card->unit, 0 }).x <= moats_box_width(box))
    draw_centred(card, text, TITLE_FONT, box, card->scene->theme->ink);
  else
    moats_scene_add_paragraph(card->scene, box, 1.1 * FONT * card->unit, text,
                              card->scene->theme->ink);
}

static const char *
phrase_payment(const Card *card, const MoatsPayment *payment)
{
  MoatsDualSet interval = { payment->moat, payment->first - 1, payment->last, MOATS_NONE };
  return moats_phrase_y(card->narrator, card->moment, &interval);
}

/* Each layer that is thick enough shows its amount. A thin one that is alone shows it above. */
static void
draw_amounts(const Card *card, MoatsBox bucket, const MoatsBucketAppearance *contents,
             const GArray *payments)
{
  double height = moats_box_height(bucket), font = fmin(TITLE_FONT, height / card->unit / 3.6),
         bottom = 0;
  for (guint i = 0; i < contents->n_layers; i++) {
    const MoatsBucketLayer *layer = &contents->layers[i];
    gboolean thin = (layer->top - bottom) * height < font * card->unit;
    double middle = thin ? layer->top + 0.2 : (bottom + layer->top) / 2;
    MoatsPoint at = { moats_box_centre(bucket).x, moats_mix(bucket.y1, bucket.y0, middle) };
    bottom = layer->top;
    if (layer->hue < MOATS_N_HUES && (!thin || contents->n_layers == 1))
      draw_centred(card,
                   phrase_payment(card, &g_array_index(payments, MoatsPayment, layer->payment)),
                   font, moats_box_around(at, 0.72 * moats_box_width(bucket), 0),
                   thin ? card->scene->theme->ink : moats_theme_get(FALSE)->ink);
  }
}

static void
draw_bucket(MoatsCloseUp *self, const Card *card, MoatsBox column, guint bucket)
{
  const MoatsTheme *theme = card->scene->theme;
  const GArray *payments =
      moats_payment_cache_get(self->payments, card->moment->run, moats_bucket_arc(bucket));
  MoatsBucketAppearance contents =
      moats_bucket_contents(self->drawable, card->moment, payments, bucket);
  card->scene->subject = (MoatsSubject){ MOATS_PART_BUCKET, bucket };
  MoatsBox payers = moats_box_take_bottom(&column, WORD_ROW * card->unit);
  MoatsBox kind = contents.kind != MOATS_BUCKET_SINGLE
                      ? moats_box_take_bottom(&column, WORD_ROW * card->unit)
                      : payers;
  double height = fmin(moats_box_height(column) - 6 * card->unit, 0.8 * moats_box_width(column));
  MoatsPoint centre = { moats_box_centre(column).x, column.y1 - height / 2 - 2 * card->unit };
  moats_draw_bucket(card->scene, centre, height, &contents);
  draw_amounts(card, moats_box_around(centre, MOATS_BUCKET_ASPECT * height, height), &contents,
               payments);
  if (contents.kind != MOATS_BUCKET_SINGLE)
    draw_centred(card, moats_phrase_kind(card->narrator, contents.kind), FONT, kind, theme->ink);
  draw_centred(
      card,
      moats_phrase_take(card->narrator, moats_describe_payers(card->moment, payments, bucket)),
      FONT, payers, theme->ink);
}

static void
draw_arc(MoatsCloseUp *self, Card *card, guint arc)
{
  MoatsNarrator *narrator = card->narrator;
  card->scene->subject = (MoatsSubject){ MOATS_PART_ARC, arc };
  draw_title(card, moats_phrase(narrator, "%s\u2003costs %s", moats_phrase_arc(narrator, arc),
                                moats_phrase_cost(narrator, arc)));
  MoatsBox constraint = moats_box_take_bottom(&card->box, CONSTRAINT_ROW * card->unit);
  guint n_slots = moats_run_count_slots(card->moment->run, arc);
  for (guint slot = 0; slot < n_slots; slot++) {
    MoatsBox column = card->box;
    column.x0 = moats_mix(card->box.x0, card->box.x1, (double)slot / n_slots) + 2 * card->unit;
    column.x1 = moats_mix(card->box.x0, card->box.x1, (slot + 1.0) / n_slots) - 2 * card->unit;
    draw_bucket(self, card, column, moats_bucket_of(arc, slot));
  }
  card->scene->subject = (MoatsSubject){ MOATS_PART_ARC, arc };
  draw_centred(card, moats_phrase_take(narrator, moats_describe_dual_constraint(card->moment, arc)),
               TITLE_FONT, constraint, card->scene->theme->ink);
}

/* Returns whether the kept text is about something else, and has been cleared. */
static gboolean
is_text_stale(MoatsCloseUp *self, MoatsSubject subject, guint step)
{
  if (self->text != NULL && moats_subject_equal(subject, self->subject) && step == self->step)
    return FALSE;
  g_clear_pointer(&self->text, g_free);
  self->subject = subject;
  self->step = step;
  return TRUE;
}

static void
draw_set(MoatsCloseUp *self, Card *card, const MoatsDualSet *set)
{
  const MoatsTheme *theme = card->scene->theme;
  MoatsNarrator *narrator = card->narrator;
  if (is_text_stale(self, (MoatsSubject){ MOATS_PART_MOAT, set->moat }, set->from))
    self->text = moats_describe_primal_constraint(narrator->run, set);
  MoatsBox plate = card->box;
  plate.y1 = plate.y0 + 2 * TITLE_ROW * card->unit;
  moats_scene_add_box(card->scene, plate, 8 * card->unit,
                      moats_fill(moats_theme_tint(
                          theme, theme->hues[self->drawable->hues[set->moat]], theme->rim_tint)));
  draw_title(card, moats_phrase(narrator, "%s%s", moats_phrase_formula(narrator, "S = "),
                                moats_phrase_set(narrator, set)));
  draw_title(card, moats_phrase_take(narrator, moats_describe_y(card->moment, set)));
  draw_centred(card, "Every tree has an arc that enters it:", FONT,
               moats_box_take_top(&card->box, TITLE_ROW * card->unit), theme->muted);
  draw_paragraph(card, self->text);
}

static void
draw_preview(MoatsCloseUp *self, Card *card, guint arc)
{
  MoatsNarrator *narrator = card->narrator;
  guint step = moats_moment_paying_step(card->moment);
  if (is_text_stale(self, (MoatsSubject){ MOATS_PART_ARC, arc }, step)) {
    g_autoptr(MoatsPreview) preview = moats_preview_new(narrator->run, step, arc);
    self->text = moats_narrate_preview(narrator->run, preview);
  }
  draw_title(card,
             moats_phrase(narrator, "If %s were bought now", moats_phrase_arc(narrator, arc)));
  draw_paragraph(card, self->text);
}

static void
draw_introduction(const Card *card)
{
  MoatsNarrator *narrator = card->narrator;
  const char *set = moats_phrase_formula(narrator, "S");
  draw_paragraph(card, moats_phrase(narrator,
                                    "Every tree must enter each set %s that holds a terminal but "
                                    "not the root. A moat is such a "
                                    "set. As it grows, it raises its %s and pays that much to each "
                                    "arc that enters it. Point at an arc or a moat to see it here.",
                                    set, moats_phrase_formula(narrator, "y_S")));
}

/* At the end, the fullest arc shows by how much the dual must be divided. */
static guint
choose_arc(const MoatsCloseUp *self, const MoatsMoment *moment, MoatsSubject pointed)
{
  if (pointed.part == MOATS_PART_ARC)
    return pointed.index;
  return moment->phase == MOATS_PHASE_TREE ? self->drawable->fullest_arc : moats_moment_arc(moment);
}

void
moats_close_up_draw(MoatsCloseUp *self, MoatsScene *scene, MoatsBox box, double unit,
                    const MoatsPictureOptions *options)
{
  MoatsMoment moment = moats_moment_at(self->drawable->run, options->position);
  MoatsNarrator narrator = moats_narrator_start(moment.run);
  Card card = { scene, box, fmin(unit, moats_box_height(box) / LEAST_HEIGHT), &moment, &narrator };
  MoatsSubject pointed = moats_picture_options_get_pointed(options);
  guint previewed = options->previewing ? moats_find_previewed_arc(&moment, options) : MOATS_NONE;
  guint arc = choose_arc(self, &moment, pointed);
  MoatsDualSet set;
  scene->subject = MOATS_NO_SUBJECT;
  if (previewed != MOATS_NONE)
    draw_preview(self, &card, previewed);
  else if (moats_find_pointed_set(&moment, pointed, &set))
    draw_set(self, &card, &set);
  else if (arc != MOATS_NONE)
    draw_arc(self, &card, arc);
  else
    draw_introduction(&card);
  scene->subject = MOATS_NO_SUBJECT;
  g_free(moats_narrator_finish(&narrator));
}
