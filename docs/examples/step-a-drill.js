import { openProject, startDrill } from 'muster';

const project = await openProject('demo');
const drill = await startDrill(project, { people: 300, until: 180 });
while (!drill.finished) {
  drill.step(60);
  const [first] = drill.positions();
  console.log(
    `${drill.seconds} s: ${drill.headCount().out} out; person ${first.id} is at x = ${first.x.toFixed(1)}`,
  );
}
