#include "scene/picture/strip.h"

#define MOST_SAMPLES 164
#define MOST_OBSTACLES 16U
#define SMALL_DISC 22.0 /* pixels */

#define SAMPLES_PER_BEND 12
#define OBSTACLE_RADIUS 40.0 /* of the parabola by which a strip widens again */
#define OBSTACLE_STEP 9.0
#define FILLET_SHARE 0.6  /* of the disc's radius */
#define VERTEX_MARGIN 1.5 /* times the vertex's radius */

static void
add_obstacle(GArray *obstacles, const MoatsProjection *projection, const MoatsArcPath *path,
             guint vertex)
{
  MoatsPoint place = moats_projection_vertex_centre(projection, vertex);
  MoatsPoint tail = path->curve.points[0], head = path->curve.points[3];
  double t = moats_segment_project(tail, head, place);
  MoatsPoint beside = moats_curve_point(&path->curve, t);
  t += ((place.x - beside.x) * moats_curve_direction(&path->curve, t).x +
        (place.y - beside.y) * moats_curve_direction(&path->curve, t).y) /
       path->length;
  t = CLAMP(t, 0, 1);

  double distance = moats_point_distance(place, moats_curve_point(&path->curve, t));
  double margin = VERTEX_MARGIN * moats_projection_vertex_radius(projection, vertex) + 1.5;
  /* The gap is at least about half the distance, or a vertex close to the arc would cut the
   * strip. */
  MoatsObstacle obstacle = { vertex, t * path->length, MAX(distance - margin, distance / 2 - 1) };
  if (obstacle.gap < projection->sizes.moat)
    g_array_append_val(obstacles, obstacle);
}

GArray *
moats_find_obstacles(const MoatsProjection *projection, const MoatsArcPath *path)
{
  MoatsCurve seen = moats_curve_part(&path->curve, path->enter, path->leave);
  MoatsBox area = moats_box_grow(moats_curve_bounds(&seen), 1.7 * projection->sizes.moat);
  g_autoptr(GArray) nearby = moats_list_new();
  moats_box_tree_search(projection->geometry->vertex_tree,
                        moats_viewport_box_from_pixels(&projection->viewport, area), G_MAXUINT,
                        nearby);

  const MoatsArc *arc = moats_instance_arc(projection->geometry->instance, path->arc);
  GArray *obstacles = g_array_new(FALSE, FALSE, sizeof(MoatsObstacle));
  for (guint i = 0; i < nearby->len; i++)
    if (moats_list_get(nearby, i) != arc->tail && moats_list_get(nearby, i) != arc->head)
      add_obstacle(obstacles, projection, path, moats_list_get(nearby, i));
  if (obstacles->len <= MOST_OBSTACLES)
    return obstacles;

  /* An arc among many vertices gets one obstacle that stands for all of them. */
  MoatsObstacle tightest = { MOATS_NONE, 0, INFINITY };
  for (guint i = 0; i < obstacles->len; i++)
    tightest.gap = fmin(tightest.gap, g_array_index(obstacles, MoatsObstacle, i).gap);
  return g_array_append_val(g_array_set_size(obstacles, 0), tightest);
}

/* A fillet is a circle that touches both a disc and the side of the strip. It starts and ends at
 * distances from the disc's centre. */
typedef struct {
  double radius;
  double start, end;
} Fillet;

static Fillet
fit_fillet(double disc, double width, double inset)
{
  if (disc <= width || width <= inset)
    return (Fillet){ 0 };
  double radius = FILLET_SHARE * disc, far = disc + radius, aside = width + radius;
  double end = sqrt(far * far - aside * aside);
  return (Fillet){ radius + inset, end * (disc - inset) / far, end };
}

static double
flare_at(Fillet fillet, double distance)
{
  if (distance >= fillet.end)
    return 0;
  double before_end = fillet.end - MAX(distance, fillet.start);
  return fillet.radius - sqrt(MAX(fillet.radius * fillet.radius - before_end * before_end, 0));
}

/* A profile gives the strip's half-width along the arc, and the places where that is sampled. */
typedef struct {
  MoatsStrip strip;
  const GArray *obstacles;
  double length, inset;
  Fillet tail, head;
  double start, tip_radius;
  double first, last;
  double samples[MOST_SAMPLES];
  guint n_samples;
} Profile;

static double
plain_width_at(const Profile *self, double along)
{
  return moats_mix(self->strip.tail_width, self->strip.head_width, along / self->length) -
         self->inset;
}

static double
width_at(const Profile *self, double along)
{
  double width = plain_width_at(self, along);
  double in_tip = self->start + self->tip_radius - along;
  if (in_tip > 0 && self->tip_radius > 0)
    width *= sqrt(MAX(1 - in_tip * in_tip / (self->tip_radius * self->tip_radius), 0));
  width += MAX(flare_at(self->tail, along), flare_at(self->head, self->length - along)) *
           (in_tip > 0 && self->tip_radius > 0 ? 1 - in_tip / self->tip_radius : 1);

  for (guint i = 0; i < self->obstacles->len; i++) {
    MoatsObstacle obstacle = g_array_index(self->obstacles, MoatsObstacle, i);
    double past = obstacle.vertex == MOATS_NONE
                      ? 0
                      : fmax(fabs(along - obstacle.along) - OBSTACLE_STEP / 2, 0);
    width = MIN(width, obstacle.gap - self->inset + past * past / (2 * OBSTACLE_RADIUS));
  }
  return MAX(width, 0);
}

static void
add_sample(Profile *self, double along)
{
  if (along < self->first || along > self->last || self->n_samples == MOST_SAMPLES)
    return;
  guint place = self->n_samples++;
  for (; place > 0 && self->samples[place - 1] > along; place--)
    self->samples[place] = self->samples[place - 1];
  self->samples[place] = along;
}

static void
add_samples(Profile *self, gboolean bent)
{
  /* These are 1 - cos over a quarter turn, so samples are closest where a curve bends most. */
  static const double fine[] = { 0, 0.049, 0.191, 0.412, 0.691, 1 }, rough[] = { 0, 0.134, 0.5, 1 };
  gboolean small = self->strip.head_disc < SMALL_DISC;
  add_sample(self, self->first);
  add_sample(self, self->last);
  for (int i = 1; bent && i < SAMPLES_PER_BEND; i++)
    add_sample(self, moats_mix(self->first, self->last, (double)i / SAMPLES_PER_BEND));
  for (guint i = 0; i < (small ? G_N_ELEMENTS(rough) : G_N_ELEMENTS(fine)); i++) {
    double share = small ? rough[i] : fine[i];
    if (self->tip_radius > 0 && i > 0)
      add_sample(self, self->start + self->tip_radius * share);
    if (self->tail.end > 0)
      add_sample(self, moats_mix(self->tail.start, self->tail.end, share));
    if (self->head.end > 0)
      add_sample(self, self->length - moats_mix(self->head.start, self->head.end, share));
  }
  for (guint i = 0; i < self->obstacles->len; i++)
    for (int step = -4; step < 4; step++)
      add_sample(self, g_array_index(self->obstacles, MoatsObstacle, i).along +
                           OBSTACLE_STEP * (step + 0.5));
}

static void
shape_profile(Profile *self, const MoatsArcPath *path, const GArray *obstacles, MoatsStrip strip,
              double inset)
{
  self->strip = strip;
  self->obstacles = obstacles;
  self->length = path->length;
  self->inset = inset;
  self->tail = (Fillet){ 0 };
  self->start = self->tip_radius = 0;
  self->n_samples = 0;
  gboolean rounded = strip.tip > 0 || strip.tail_disc < strip.tail_width;
  self->head = fit_fillet(strip.head_disc, strip.head_width, self->inset);
  if (rounded) {
    self->start = strip.tip + self->inset;
    self->tip_radius = plain_width_at(self, self->start);
  } else {
    self->tail = fit_fillet(strip.tail_disc, strip.tail_width, self->inset);
  }
  /* The discs draw what lies inside them. */
  self->first = fmax(fmax(self->start, self->tail.start - 1), path->enter * self->length);
  self->last = fmin(self->length - fmax(self->head.start - 1, 0), path->leave * self->length);
}

void
moats_draw_strip(MoatsScene *scene, const MoatsArcPath *path, const GArray *obstacles,
                 MoatsStrip strip, double inset, MoatsColour colour)
{
  /* The profile is not zeroed, to save clearing its many samples. */
  Profile profile;
  shape_profile(&profile, path, obstacles, strip, inset);
  if (profile.first >= profile.last || MAX(strip.tail_width, strip.head_width) <= inset)
    return;
  add_samples(&profile, path->bulge != 0);

  MoatsPoint outline[2 * MOST_SAMPLES];
  guint n_points = 2 * profile.n_samples;
  MoatsPoint tail = path->curve.points[0], head = path->curve.points[3];
  MoatsPoint side = moats_point_normal(moats_point_direction(tail, head));
  for (guint i = 0; i < profile.n_samples; i++) {
    double t = profile.samples[i] / path->length, width = width_at(&profile, profile.samples[i]);
    MoatsPoint middle = moats_point_mix(tail, head, t);
    if (path->bulge != 0) {
      middle = moats_curve_point(&path->curve, t);
      side = moats_point_normal(moats_curve_direction(&path->curve, t));
    }
    outline[i] = moats_point_step(middle, side, width);
    outline[n_points - 1 - i] = moats_point_step(middle, side, -width);
  }
  moats_scene_add_polygon(scene, outline, n_points, moats_fill(colour));
}
