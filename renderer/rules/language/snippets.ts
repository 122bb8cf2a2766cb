// In Monaco's snippet syntax, without the first `<`.

interface Snippet {
  label: string;
  help: string;
  /** Where it is offered. */
  within: 'root' | 'rules' | 'parts';
  body: string;
}

/** How completion writes the language's own elements. Any other gets its required attributes. */
export const ELEMENT_BODIES: Readonly<Record<string, string>> = {
  Parameter: 'Parameter name="${1:depth}" value="${2:0.3}" min="${3:0}" max="${4:1}"/>',
  Let: 'Let name="${1:tall}" value="${2:buildingHeight > 20}"/>',
  Material: 'Material name="${1:wall}" colour="${2:#c9a27a}"/>',
  Terminal: 'Terminal name="$1" file="$2"/>',
  Storeys: 'Storeys height="${1:3}" ground="${2:4}"/>',
  Setback: 'Setback floor="${1:-1}" depth="${2:2}"/>',
  Roof: 'Roof shape="${1:hipped}" pitch="${2:30}"/>',
  Random: 'Random minWidth="${1:2.5}">\n\t<${2:Wall}/>\n</Random>',
  Fixed:
    'Fixed>\n\t<xProportions x1="${1:1}" x2="${2:2}" x3="${3:1}"/>\n\t<yProportions y1="1"/>\n' +
    '\t<Elements>\n\t\t<Wall/>\n\t\t<${4:Window}/>\n\t\t<Wall/>\n\t</Elements>\n</Fixed>',
  Columns: 'Columns>\n\t<${1:Wall} repeat="${2:3}"/>\n</Columns>',
  Rows: 'Rows>\n\t<${1:Wall} size="${2:1}"/>\n\t<${3:Wall}/>\n</Rows>',
  Opening: 'Opening width="${1:1.2}" height="${2:1.5}">\n\t<${3:Window}/>\n</Opening>',
  Place: 'Place width="${1:1}" height="${2:0.2}">\n\t<${3:Wall}/>\n</Place>',
  Extrude: 'Extrude depth="${1:0.2}">\n\t<${2:Wall}/>\n</Extrude>',
};

export const SNIPPETS: readonly Snippet[] = [
  {
    label: 'shape',
    help: 'A new shape with one rule.',
    within: 'root',
    body: '${1:Pier}>\n\t<${2:Plain}>\n\t\t<${3:Wall}/>\n\t</$2>\n</$1>',
  },
  {
    label: 'rule',
    help: 'A rule that applies on a condition.',
    within: 'rules',
    body: '${1:Shop} when="${2:ground and street}">\n\t<${3:Wall}/>\n</$1>',
  },
  {
    label: 'weighted rule',
    help: 'A rule that is chosen now and then.',
    within: 'rules',
    body: '${1:Blind} weight="${2:0.2}">\n\t<${3:Wall}/>\n</$1>',
  },
  {
    label: 'row of windows',
    help: 'Equal bays, each with a window.',
    within: 'parts',
    body:
      'Columns>\n\t<Opening repeat="${1:3}" width="${2:1.2}" height="${3:1.5}" bottom="0.9">\n' +
      '\t\t<Window/>\n\t</Opening>\n</Columns>',
  },
  {
    label: 'door',
    help: 'A door. On the ground floor it is an entrance for drills.',
    within: 'parts',
    body: 'Opening width="${1:1.8}" height="${2:2.3}" bottom="0">\n\t<Door/>\n</Opening>',
  },
  {
    label: 'cornice',
    help: 'A moulding along the top.',
    within: 'parts',
    body: 'Rows>\n\t<${1:Wall}/>\n\t<Extrude size="${2:0.4}" depth="${3:0.3}" taper="0.2">\n\t\t<Wall/>\n\t</Extrude>\n</Rows>',
  },
];
