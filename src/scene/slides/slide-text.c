#include "scene/slides/slide-text.h"

#include "narration/narration.h"
#include "playback/tour.h"

#define TITLE_SHARE 0.88 /* of the caption's size */
#define LARGEST_TITLE 25.0
#define LINE_HEIGHT 1.5

const char *
moats_find_tour_caption(const MoatsRun *run, double position)
{
  MoatsMoment moment = moats_moment_at(run, position);
  const char *caption = NULL;
  double least_distance = INFINITY;
  for (guint i = 0; i < run->instance->tour->len; i++) {
    const MoatsBookmark *bookmark = moats_instance_bookmark(run->instance, i);
    if (bookmark->algorithm != run->algorithm)
      continue;
    double marked_position = moats_position_of_bookmark(run, bookmark);
    MoatsMoment marked = moats_moment_at(run, marked_position);
    double distance = fabs(marked_position - position);
    if (moment.step == marked.step && moats_substep_of(&moment) == moats_substep_of(&marked) &&
        distance < least_distance) {
      least_distance = distance;
      caption = bookmark->caption;
    }
  }
  return caption;
}

void
moats_draw_step_words(MoatsScene *scene, MoatsBox box, double size, const MoatsMoment *moment,
                      const MoatsBestKnown *best, const char *caption)
{
  g_autofree char *plain_title = moats_narrate_title(moment->run, moment->step);
  g_autofree char *title = moats_text_new(MOATS_TEXT_STRONG, plain_title);
  g_autofree char *text =
      caption != NULL ? moats_text_of_caption(caption) : moats_narrate_moment(moment, best);
  double title_size = fmin(TITLE_SHARE * size, LARGEST_TITLE);
  double divide = box.y0 + LINE_HEIGHT * title_size;
  moats_scene_add_paragraph(scene, (MoatsBox){ box.x0, box.y0, box.x1, divide }, title_size, title,
                            scene->theme->accent);
  /* A tall box can spare a wider gap under the title. */
  box.y0 = divide + fmin(0.02 * moats_box_height(box), size / 2);
  moats_scene_add_paragraph(scene, box, size, text, scene->theme->ink);
}

void
moats_draw_run_heading(MoatsScene *scene, MoatsBox box, double size, const MoatsRun *run,
                       const char *summary)
{
  g_autofree char *plain_name = g_strdup(moats_algorithm_info(run->algorithm)->title);
  plain_name[0] = g_ascii_toupper(plain_name[0]);
  g_autofree char *name = moats_text_new(MOATS_TEXT_STRONG, plain_name);
  double y = moats_box_centre(box).y;
  MoatsBox name_box =
      moats_scene_add_text(scene, name, (MoatsFont){ size, 0 }, (MoatsPoint){ box.x0, y },
                           MOATS_ANCHOR_LEFT, scene->theme->ink);
  MoatsFont font = { size, 0 };
  font.size *= fmin((box.x1 - name_box.x1 - size / 2) / moats_measure_text(summary, font).x, 1);
  moats_scene_add_text(scene, summary, font, (MoatsPoint){ box.x1, y }, MOATS_ANCHOR_RIGHT,
                       scene->theme->ink);
}
