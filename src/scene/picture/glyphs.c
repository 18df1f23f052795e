#include "scene/picture/glyphs.h"

#define BUCKET_FOOT 0.72 /* the width at the bottom, as a share of that at the top */
#define SMALLEST_LETTERED_BUCKET 12

void
moats_draw_vertex(MoatsScene *scene, MoatsVertexKind kind, MoatsPoint centre, double radius,
                  double strength)
{
  const MoatsTheme *theme = scene->theme;
  const MoatsColour colours[] = { theme->root, theme->terminal, theme->ink };
  MoatsPen pen = moats_fill(moats_theme_tint(theme, colours[kind], strength));
  if (kind == MOATS_VERTEX_TERMINAL)
    moats_scene_add_box(scene, moats_box_around(centre, 2 * radius, 2 * radius), radius / 4, pen);
  else
    moats_scene_add_disc(scene, centre, radius, pen);
}

void
moats_draw_arrow(MoatsScene *scene, const MoatsCurve *curve, MoatsPen pen, double head_length)
{
  double neck = 1 - moats_curve_share_near_end(curve, TRUE, 0.75 * head_length);
  MoatsCurve shaft = moats_curve_part(curve, 0, neck);
  if (neck > 0)
    moats_scene_add_curve(scene, &shaft, pen);

  MoatsPoint tip = curve->points[3];
  MoatsPoint back = moats_point_direction(tip, shaft.points[3]), side = moats_point_normal(back);
  MoatsPoint base = moats_point_step(tip, back, head_length);
  double spread = 0.27 * head_length + 0.55 * pen.width;
  MoatsPoint head[] = { tip, moats_point_step(base, side, spread),
                        moats_point_step(tip, back, 0.82 * head_length),
                        moats_point_step(base, side, -spread) };
  moats_scene_add_polygon(scene, head, G_N_ELEMENTS(head), moats_fill(pen.colour));
}

/* Finds the corners of the lowest `fill` of a bucket, from the top left and down. */
static void
get_bucket_corners(MoatsBox box, double fill, MoatsPoint corners[4])
{
  double middle = moats_box_centre(box).x, mouth = moats_box_width(box) / 2;
  double top = moats_mix(box.y1, box.y0, fill), half = mouth * moats_mix(BUCKET_FOOT, 1, fill);
  corners[0] = (MoatsPoint){ middle - half, top };
  corners[1] = (MoatsPoint){ middle - mouth * BUCKET_FOOT, box.y1 };
  corners[2] = (MoatsPoint){ middle + mouth * BUCKET_FOOT, box.y1 };
  corners[3] = (MoatsPoint){ middle + half, top };
}

void
moats_draw_bucket_letter(MoatsScene *scene, MoatsBucketKind kind, MoatsPoint centre, double size,
                         MoatsColour colour)
{
  static const char *const letters[] = { "", "A", "E", "K" };
  g_autofree char *letter = moats_text_new(MOATS_TEXT_STRONG, letters[kind]);
  moats_scene_add_text(scene, letter, (MoatsFont){ size, 0 }, centre, MOATS_ANCHOR_CENTRE, colour);
}

static void
draw_contents(MoatsScene *scene, MoatsBox box, const MoatsBucketAppearance *appearance)
{
  const MoatsTheme *theme = scene->theme;
  MoatsBucketLayer grey = { MOATS_N_HUES, .top = appearance->fill };
  const MoatsBucketLayer *layers = appearance->n_layers > 0 ? appearance->layers : &grey;
  double strength = moats_mix(theme->pale_tint, 1, appearance->vividness);
  for (guint i = MAX(appearance->n_layers, 1); i-- > 0;) {
    MoatsPoint corners[4];
    get_bucket_corners(box, layers[i].top, corners);
    MoatsColour colour =
        layers[i].hue < MOATS_N_HUES ? theme->hues[layers[i].hue] : theme->idle_arc;
    moats_scene_add_polygon(scene, corners, 4,
                            moats_fill(moats_theme_tint(theme, colour, strength)));
    if (i + 1 < appearance->n_layers)
      moats_scene_add_segment(scene, corners[0], corners[3],
                              moats_stroke(theme->paper, fmin(moats_box_height(box) / 30, 2)));
  }
}

static double
wall_of(double height)
{
  return fmin(height / 12, 1.6 + height / 32);
}

static MoatsBox
inside_of(MoatsPoint centre, double height)
{
  return moats_box_around(centre, MOATS_BUCKET_ASPECT * height - wall_of(height),
                          height - wall_of(height));
}

void
moats_draw_bucket(MoatsScene *scene, MoatsPoint centre, double height,
                  const MoatsBucketAppearance *appearance)
{
  const MoatsTheme *theme = scene->theme;
  MoatsBox box = inside_of(centre, height);
  MoatsPoint walls[4];
  get_bucket_corners(box, 1, walls);
  if (appearance->fill < 1)
    moats_scene_add_polygon(scene, walls, 4, moats_fill(theme->paper));
  if (appearance->fill > 0)
    draw_contents(scene, box, appearance);
  MoatsColour rim = moats_theme_tint(theme, theme->buckets[appearance->kind],
                                     moats_mix(0.75, 1, appearance->vividness));
  moats_scene_add_line(
      scene, walls, 4,
      moats_stroke(rim, wall_of(height) * moats_mix(0.7, 1, appearance->vividness)));
}

void
moats_draw_bucket_symbol(MoatsScene *scene, MoatsPoint centre, double height, MoatsBucketKind kind)
{
  moats_draw_bucket(scene, centre, height,
                    &(MoatsBucketAppearance){ .kind = kind, .vividness = 1 });
  if (kind != MOATS_BUCKET_SINGLE && height >= SMALLEST_LETTERED_BUCKET)
    moats_draw_bucket_letter(scene, kind, centre, 0.6 * height, scene->theme->bucket_words[kind]);
}

void
moats_draw_verdict_badge(MoatsScene *scene, MoatsPoint centre, double radius, gboolean kept)
{
  const MoatsTheme *theme = scene->theme;
  MoatsPen pen = moats_stroke(theme->paper, radius / 4.5);
  moats_scene_add_disc(scene, centre, radius, moats_fill(kept ? theme->ink : theme->danger));
  if (kept) {
    MoatsPoint tick[] = { moats_point_step(centre, (MoatsPoint){ -0.45, 0.03 }, radius),
                          moats_point_step(centre, (MoatsPoint){ -0.12, 0.36 }, radius),
                          moats_point_step(centre, (MoatsPoint){ 0.46, -0.32 }, radius) };
    moats_scene_add_line(scene, tick, G_N_ELEMENTS(tick), pen);
    return;
  }
  for (int side = -1; side <= 1; side += 2)
    moats_scene_add_segment(
        scene, moats_point_step(centre, (MoatsPoint){ -0.36, 0.36 * side }, radius),
        moats_point_step(centre, (MoatsPoint){ 0.36, -0.36 * side }, radius), pen);
}

void
moats_draw_question_badge(MoatsScene *scene, MoatsPoint centre, double radius)
{
  g_autofree char *text = moats_text_new(MOATS_TEXT_STRONG, "?");
  moats_scene_add_disc(scene, centre, radius, moats_fill(scene->theme->ink));
  moats_scene_add_text(scene, text, (MoatsFont){ 1.45 * radius, 0 }, centre, MOATS_ANCHOR_CENTRE,
                       scene->theme->paper);
}

void
moats_draw_label(MoatsScene *scene, MoatsBox box, const char *text, MoatsFont font,
                 MoatsColour colour, gboolean backed)
{
  double height = moats_box_height(box);
  if (backed)
    moats_scene_add_box(
        scene, (MoatsBox){ box.x0, box.y0 + 0.12 * height, box.x1, box.y1 - 0.08 * height },
        height / 4, moats_fill(moats_colour_fade(scene->theme->paper, 0.85)));
  moats_scene_add_text(scene, text, font, moats_box_centre(box), MOATS_ANCHOR_CENTRE, colour);
}
