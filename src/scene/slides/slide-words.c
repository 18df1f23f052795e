#include "scene/slides/slide-words.h"

#include "narration/narration.h"
#include "playback/tour.h"

#define TITLE_SHARE 0.88 /* of the caption's size */
#define LARGEST_TITLE 25.0
#define LINE_HEIGHT 1.5

/* Subtitles for adults are set at no more than this pace. */
#define CHARACTERS_PER_SECOND 20.0
#define SECONDS_TO_NOTICE 0.5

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

char *
moats_choose_step_words(const MoatsMoment *moment, const MoatsBestKnown *best, const char *caption)
{
  return caption != NULL ? moats_text_of_caption(caption) : moats_narrate_moment(moment, best);
}

void
moats_draw_step_words(MoatsScene *scene, MoatsBox box, double size, const MoatsMoment *moment,
                      const char *text)
{
  g_autofree char *plain_title = moats_narrate_title(moment->run, moment->step);
  g_autofree char *title = moats_text_new(MOATS_TEXT_STRONG, plain_title);
  double title_size = fmin(TITLE_SHARE * size, LARGEST_TITLE);
  double divide = box.y0 + LINE_HEIGHT * title_size;
  moats_scene_add_paragraph(scene, (MoatsBox){ box.x0, box.y0, box.x1, divide }, title_size, title,
                            scene->theme->accent);
  /* A tall box can spare a wider gap under the title. */
  box.y0 = divide + fmin(0.02 * moats_box_height(box), size / 2);
  moats_scene_add_paragraph(scene, box, size, text, scene->theme->ink);
}

char *
moats_text_of_algorithm(MoatsAlgorithm algorithm)
{
  g_autofree char *title = g_strdup(moats_algorithm_info(algorithm)->title);
  title[0] = g_ascii_toupper(title[0]);
  return moats_text_new(MOATS_TEXT_STRONG, title);
}

double
moats_reading_seconds(const char *text)
{
  g_autofree char *plain = moats_text_to_plain(text);
  guint n_visible = 0;
  for (const char *at = plain; *at != '\0'; at = g_utf8_next_char(at))
    n_visible += !g_unichar_iszerowidth(g_utf8_get_char(at));
  return SECONDS_TO_NOTICE + n_visible / CHARACTERS_PER_SECOND;
}
