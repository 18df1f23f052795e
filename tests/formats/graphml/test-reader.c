#include "formats/expect.h"

#define DOCUMENT(keys, body)                                                                       \
  "<graphml>" keys "<graph edgedefault='directed'>" body "</graph></graphml>"
#define GRAPH(body) DOCUMENT("", body)
#define AB "<node id='a'/><node id='b'/>"
#define EDGE(data) "<edge source='a' target='b'>" data "</edge>"
#define YED_NODE(id, x, label)                                                                     \
  "<node id='" id "'><data key='g'><y:ShapeNode><y:Geometry x='" x "' y='10' width='4' "           \
  "height='2'/><y:NodeLabel x='7'>" label "<y:LabelModel> </y:LabelModel></y:NodeLabel>"           \
  "</y:ShapeNode></data></node>"
#define YED_EDGE(label)                                                                            \
  EDGE("<data key='e'><y:Line><y:EdgeLabel>" label "</y:EdgeLabel></y:Line></data>")
#define YED_NOTE "\nf: yEd's shapes, colours and bends are not kept"

static const Example structure[] = {
  { GRAPH(""), "|" },
  { "\n\n<?xml version='1.0' encoding='UTF-16'?>" GRAPH("<node id='ü &amp; &#10;'/>"), "ü & \n |" },
  { "<g:GraphML><g:Graph EdgeDefault='Directed'><g:Node ID='a'/></g:Graph></g:GraphML>", "a |" },
  { GRAPH("<edge source='b' target='a' weight='2'/>" AB), "a b | b>a 2" },
  { GRAPH(AB "<edge source='a' target='b' directed='false' cost='2'/>"), "a b | a>b 2, b>a 2" },
  { "<graphml><graph>" AB "<edge source='a' target='b' cost='2'/></graph></graphml>",
    "a b | a>b 2, b>a 2\nf:1: “edgedefault” is missing, so edges go both ways" },
  { GRAPH("<node id='g'><graph><data key='root'>x</data>" AB "</graph></node>"), "g a b |" },
  { GRAPH("<desc>x</desc><node id='a'><port name='p'><data key='k'>1</data></port></node>"),
    "a |" },
  { "<!DOCTYPE graphml SYSTEM 'graphml.dtd'>" GRAPH(AB), "a b |" },
  { 0 },
};

static const Example data[] = {
  { DOCUMENT("<key id='w' for='edge' attr.name='Weight'><default>5</default></key>",
             AB EDGE("") EDGE("<data key='w'>\n 1/3\n</data>")),
    "a b | a>b 5, a>b 1/3" },
  { GRAPH("<data key='epsilon'>1/10</data><data key='root'>b</data><node id='a' terminal='yes'/>"
          "<node id='b'/>" EDGE("<data key='cost'>1+2ε</data><data key='weight'>9</data>")),
    "a* b! | a>b 1 + 2ε{'weight': '9'}" },
  { GRAPH("<data key='terminals'>b, a</data>" AB), "a* b! |" },
  { DOCUMENT("<key id='n' attr.type='double'/><key id='b' attr.type='boolean'/>",
             "<node id='a'><data key='n'>1.50</data><data key='b'>True</data></node>"
             "<node id='b'><data key='n'>NaN</data><data key='id'>7</data></node>"),
    "a{'n': 1.50, 'b': true} b{'_id': '7'} |" },
  { DOCUMENT(
        "<key id='k' for='node' attr.name='size'/><key id='k' for='edge' attr.name='cost'/>",
        "<node id='a'><data key='k'>s</data></node><node id='b'/>" EDGE("<data key='k'>3</data>")),
    "a{'size': 's'} b | a>b 3" },
  { GRAPH("<node id='a' y='2' x='1'/><node id='b' pos='(3, 4)'/>"), "a@1,2 b@3,4 |" },
  { 0 },
};

static const Example yed[] = {
  { GRAPH(YED_NODE("a", "0", "Old\ntown") YED_NODE("b", "8", "a") YED_EDGE("2.5")),
    "Old town@2,-11 a@10,-11 | Old town>a 2.5" YED_NOTE },
  { GRAPH(YED_NODE("a", "0", "1") YED_NODE("b", "8", "1")),
    "a@2,-11{'label': '1'} b@10,-11{'label': '1'} |" YED_NOTE
    "\nf: not every vertex has a label of its own, so they go by their ids" },
  { 0 },
};

static const Example faults[] = {
  { "<svg/>", "f:1: this is XML, but not GraphML: it begins with <svg>" },
  { "<graphml/>", "f: there is no <graph> in the file" },
  { "\n<graphml>\n<graph edgedefault='directed'>", "f:3: not valid XML: the file ends too soon" },
  { GRAPH("\n<node id='a'>"), "f:2: not valid XML: mismatched tag" },
  { GRAPH("<node id='a & b'/>"),
    "f:1: not valid XML: a character is out of place, such as a bare & or <" },
  { GRAPH("<node/>"), "f:1: this element has no “id”" },
  { GRAPH(AB "\n" AB), "f:2: two vertices have the id “a”" },
  { GRAPH("\n" EDGE("") "\n<node id='a'/>"), "f:2: there is no vertex “b”" },
  { GRAPH(AB EDGE("\n<data key='cost'>-1</data>")), "f:2: the cost -1 is negative" },
  { GRAPH(AB EDGE("<data key='cost'>1</data>") "\n" EDGE("")),
    "f:2: this arc has no cost, but others have one" },
  { GRAPH("<node id='a' x='1'/>"), "f:1: a position needs both x and y" },
  { GRAPH("<node id='a' x='1' X='2'/>"), "f:1: “x” is given twice, in different letter case" },
  { GRAPH("<hyperedge/>"), "f:1: a hyperedge: an edge must have two ends" },
  { GRAPH("<node id='c'>" AB "</node>"), "f:1: a node or edge must stand directly in a graph" },
  { GRAPH("</graph>\n<graph>"), "f:2: a second graph: a file must hold only one" },
  { "<!DOCTYPE graphml [<!ENTITY e 'many'>]>" GRAPH("<node id='&e;'/>"),
    "f:1: a DOCTYPE that defines entities or defaults is not read" },
  { "<!DOCTYPE graphml SYSTEM 'graphml.dtd'>" GRAPH("<data key='name'>&e;</data>"),
    "f:1: the entity “&e;” is not defined" },
  { 0 },
};

static void
test_nesting(void)
{
  g_autoptr(GString) text = g_string_new("<graphml>");
  for (int i = 0; i < 100000; i++)
    g_string_append(text, "<a>");
  expect_outcome(text->str, NULL, "f:1: more than the limit of 100 levels of nesting");
}

static void
test_declared_encoding(void)
{
  expect_outcome("<?xml version='1.0' encoding='ISO-8859-2'?>" GRAPH("<node id='\xa3\xf3z'/>"),
                 NULL, "Łóz |");
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  add_examples("/graphml/structure", structure);
  add_examples("/graphml/data", data);
  add_examples("/graphml/yed", yed);
  add_examples("/graphml/faults", faults);
  g_test_add_func("/graphml/nesting", test_nesting);
  g_test_add_func("/graphml/declared-encoding", test_declared_encoding);
  return g_test_run();
}
