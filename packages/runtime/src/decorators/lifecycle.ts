import { type Decorator, memberDecorator, type OnMember } from "./inert.js";

/** Runs a bean's method when the router starts, after those of the beans that it needs. */
export const PostConstruct = memberDecorator as OnMember & (() => Decorator);
/** Runs a bean's method when the router closes, before those of the beans that it needs. */
export const PreDestroy = memberDecorator as OnMember & (() => Decorator);
