#include "scene/picture/bucket-label.h"

#include "engine/state.h"
#include "scene/picture/bucket-contents.h"
#include "scene/picture/glyphs.h"
#include "scene/picture/graph-layer.h"
#include "scene/picture/label-layout.h"

#define RAISE_TO_TURN_VIVID 0.12

/* A paid bucket is vivid. One of two stays pale at the step in which a moat turns to it, so as not
 * to give away the role before the class has been asked. */
static gboolean
is_vivid_at(const MoatsRun *run, guint step, guint bucket, const MoatsPictureOptions *options)
{
  return moats_state_rate(run, step, bucket) > 0 &&
         (options->asking || moats_run_count_slots(run, moats_bucket_arc(bucket)) == 1 ||
          !moats_state_rate_is_new(run, step, bucket));
}

static double
vividness_of(const MoatsMoment *moment, guint bucket, const MoatsPictureOptions *options)
{
  const MoatsRun *run = moment->run;
  guint previous = moats_moment_previous_step(moment);
  double now = is_vivid_at(run, previous, bucket, options);
  if (moats_state_rate(run, previous, bucket) > 0 &&
      (moats_run_grows(run, moment->step) || run->full_from[bucket] <= moment->step))
    now = moats_mix(now, 1, moats_ease(moment->raise, 0, RAISE_TO_TURN_VIVID));
  if (moment->phase == MOATS_PHASE_GROWTH && bucket == moats_run_buying_bucket(run, moment->step))
    return now;
  /* While the class is asked about one arc, the buckets of its neighbours would give it away. */
  gboolean next =
      options->quiz_arc.part != MOATS_PART_ARC && is_vivid_at(run, moment->step, bucket, options);
  return moats_mix(now, next, moats_ease(moment->purchase, 0.2, 0.8));
}

static gboolean
is_paid_twice(const MoatsMoment *moment, guint arc)
{
  guint raised = moats_moment_is_raising(moment) ? moment->step - 1 : moment->step;
  return moats_is_overpaid(moment, arc) &&
         moment->run->full_from[moats_bucket_of(arc, 0)] <= raised &&
         moment->run->full_from[moats_bucket_of(arc, MOATS_KILLER_SLOT)] <= raised;
}

/* A dark bar over two buckets marks an overpaid arc. */
static void
draw_overpaid_mark(MoatsScene *scene, MoatsBox row, gboolean twice)
{
  double height = moats_box_height(row);
  g_autofree char *text = moats_text_new(MOATS_TEXT_STRONG, twice ? "twice" : "over");
  row.y1 -= 0.1 * height;
  moats_scene_add_box(scene, row, height / 3, moats_fill(scene->theme->ink));
  moats_scene_add_text(scene, text, (MoatsFont){ 0.9 * height, 0 }, moats_box_centre(row),
                       MOATS_ANCHOR_CENTRE, scene->theme->paper);
}

void
moats_draw_bucket_label(MoatsScene *scene, const MoatsLabel *label, const MoatsRings *rings,
                        const MoatsMoment *moment, MoatsPaymentCache *payments,
                        const MoatsPictureOptions *options)
{
  guint arc = moats_bucket_arc(label->subject.index);
  MoatsPoint centre = moats_box_centre(label->box);
  scene->subject = label->subject;
  if (label->slots == 0) {
    moats_draw_verdict_badge(scene, centre, label->height / 2 * moats_verdict_progress(moment),
                             moats_state_has_arc(moment->run, moment->step, arc));
    return;
  }
  if (moats_subject_equal(options->quiz_arc, (MoatsSubject){ MOATS_PART_ARC, arc })) {
    moats_draw_question_badge(scene, centre, label->height / 2);
    return;
  }
  double arrival = label->first_share < 1 ? moats_ease(moment->purchase, 0.4, 0.9) : 1;
  double height = moats_mix(label->first_share, 1, arrival) * label->height;
  double row = moats_label_letter_row(label, rings->projection);
  double pitch = label->slots == 3 ? MOATS_BUCKET_PITCH * height : 0,
         top = centre.y - (height + row) / 2;
  gboolean marked = row > 0 && moats_is_overpaid(moment, arc) &&
                    (label->tier != MOATS_TIER_FOCUS || is_paid_twice(moment, arc));
  for (guint slot = 0; slot < 2 && height > 0; slot++) {
    if ((label->slots & 1U << slot) == 0)
      continue;
    guint bucket = moats_bucket_of(arc, slot);
    double x = centre.x + (slot - 0.5) * pitch;
    MoatsBucketAppearance appearance = moats_bucket_contents(
        rings->drawable, moment, moats_payment_cache_get(payments, moment->run, arc), bucket);
    appearance.vividness = vividness_of(moment, bucket, options);
    scene->subject.index = bucket;
    moats_draw_bucket(scene, (MoatsPoint){ x, top + row + height / 2 }, height, &appearance);
    MoatsColour colour = scene->theme->bucket_words[appearance.kind];
    if (label->tier == MOATS_TIER_FOCUS && row > 0 && !marked)
      moats_draw_bucket_letter(scene, appearance.kind, (MoatsPoint){ x, top + 0.48 * row },
                               1.05 * row, colour);
    else if (label->tier == MOATS_TIER_PAID && arrival == 1 &&
             appearance.kind != MOATS_BUCKET_SINGLE)
      /* A small bucket has its letter inside, which fades before the level could reach it. */
      moats_draw_bucket_letter(
          scene, appearance.kind, (MoatsPoint){ x, top + row + 0.42 * height },
          0.56 * label->height,
          moats_colour_fade(colour, 1 - moats_ease(appearance.fill, 0.21, 0.24)));
  }
  scene->subject = MOATS_NO_SUBJECT;
  if (marked)
    draw_overpaid_mark(scene, (MoatsBox){ centre.x - pitch, top, centre.x + pitch, top + row },
                       is_paid_twice(moment, arc));
}
