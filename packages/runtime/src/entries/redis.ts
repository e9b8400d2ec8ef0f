export {
  type RedisClient,
  RedisSessionStore,
  type RedisStoreOptions,
} from "../adapters/redis-store.js";
