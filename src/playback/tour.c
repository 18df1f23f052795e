#include "playback/tour.h"

#include "engine/moment.h"

double
moats_position_of_bookmark(const MoatsRun *run, const MoatsBookmark *bookmark)
{
  return fmin(moats_position_of_step(run, bookmark->step), moats_run_last_step(run));
}

double
moats_step_to_bookmark(const MoatsRun *run, double position)
{
  MoatsMoment moment = moats_moment_at(run, position);
  if (moment.purchase > 0)
    return moment.step;
  return moment.step - 1 + CLAMP(round(100 * moment.raise), 1, 99) / 100;
}

guint
moats_tour_find(const MoatsRun *run, double position)
{
  for (guint i = 0; i < run->instance->tour->len; i++) {
    const MoatsBookmark *bookmark = moats_instance_bookmark(run->instance, i);
    if (bookmark->algorithm == run->algorithm &&
        moats_position_of_bookmark(run, bookmark) == position)
      return i;
  }
  return MOATS_NONE;
}

guint
moats_tour_neighbour(const MoatsRun *run, double position, int direction)
{
  guint n_bookmarks = run->instance->tour->len;
  guint passed = moats_tour_find(run, position);
  gboolean at_bookmark = passed != MOATS_NONE;
  for (guint k = 0; k < n_bookmarks && !at_bookmark; k++) {
    guint i = direction > 0 ? k : n_bookmarks - 1 - k;
    const MoatsBookmark *bookmark = moats_instance_bookmark(run->instance, i);
    if (bookmark->algorithm != run->algorithm)
      continue;
    if ((moats_position_of_bookmark(run, bookmark) - position) * direction > 0)
      return i;
    passed = i;
  }
  guint next = passed == MOATS_NONE ? 0 : passed + (guint)direction;
  return next < n_bookmarks ? next : MOATS_NONE;
}
