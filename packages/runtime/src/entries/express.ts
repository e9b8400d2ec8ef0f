export {
  type ExpressMiddleware,
  type ExpressOptions,
  toExpressMiddleware,
} from "../adapters/express.js";
