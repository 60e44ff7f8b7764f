import { html } from "htm/preact";
import { mappingColours } from "../../draw/colours.js";
import { openPair } from "../../state/actions.js";
import { Drawing } from "../parts/Drawing.js";
import { Legend } from "../parts/Legend.js";
import { FIGURES, G, H, edgesOf } from "./figures.js";

/** One question, answered in a picture. @param {{question: import("../../built.js").Question}} props */
export function QuestionFigure({ question: { name, title, meaning } }) {
  const { text, caption, images, edges, legend, marks } = FIGURES[name];
  const names = H.graph.names.join("");
  const mapping = [...images].map((image) => (image === "-" ? null : names.indexOf(image)));
  const arcs = Object.entries(edges).flatMap(([kind, pairs]) =>
    edgesOf(names, pairs).map(([u, v, count]) => ({ u, v, count, kind })),
  );
  const tags = H.graph.names.map((image) => G.graph.names[images.indexOf(image)]);
  const open = () =>
    openPair({ g: G.graph, h: H.graph, question: name, positions: { g: G.positions, h: H.positions } });

  return html`<article class="card stack">
    <header>
      <h2>${title}</h2>
      <button class="link" aria-label="Try it: ${title}" onClick=${open}>Try it</button>
    </header>
    <p><strong>${meaning}</strong> ${text}</p>
    <figure>
      <${Drawing}
        ...${H}
        label=${caption}
        arcs=${arcs}
        marks=${marks}
        tags=${tags}
        colours=${mappingColours(mapping, names.length).h}
      />
      <${Legend} kinds=${legend} />
      <figcaption>${caption}</figcaption>
    </figure>
  </article>`;
}
