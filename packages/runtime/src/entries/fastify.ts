export { type FastifyPlugin, toFastifyPlugin } from "../adapters/fastify.js";
