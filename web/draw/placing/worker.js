// Large layouts, off the main thread.

import { layout } from "../layout.js";

onmessage = ({ data: { graph, like } }) => postMessage(layout(graph, like));
