// Starts and closes the beans of one router. The generator lists them so that each comes after those
// that it needs. For a cache that needs a database, the order is
//
//   start:  Database's @PostConstruct, then Cache's
//   close:  Cache's @PreDestroy, then Database's
//
// If the cache fails to start, the database is closed again. Only a router that has hooks loads this.
import type { Handler, Lifecycle } from "../http/application.js";
import { stageProblem } from "../http/failure.js";
import { logError } from "../http/log-error.js";
import { ignore } from "../http/promises.js";
import { closeBean, type ManagedBean, openBean } from "./bean-hooks.js";

/** A stand-in that is no instance of the bean's class, such as a test's fake, is left alone. */
export function manageBeans(beans: readonly ManagedBean[]): Lifecycle {
  const real = beans.filter(({ type, instance }) =>
    Object.prototype.isPrototypeOf.call(type.prototype, instance),
  );
  // An instance is listed once for each name that it has.
  const byInstance = new Map(real.map((bean) => [bean.instance, bean]));
  return new BeanLifecycle([...byInstance.values()]);
}

class BeanLifecycle implements Lifecycle {
  isRunning = false;
  private starting: Promise<void> | undefined;
  private closing: Promise<void> | undefined;
  private servers = 0;
  private readonly opened = new Set<ManagedBean>();
  /** The beans that have yet to be closed, in the order of their start. */
  private readonly beans: ManagedBean[];

  constructor(beans: ManagedBean[]) {
    this.beans = beans;
  }

  start(): Promise<void> {
    if (this.closing !== undefined)
      return Promise.reject(new Error("This router is closed. Call createRouter for a new one."));
    this.starting ??= this.openAll();
    return this.starting;
  }

  close(): Promise<void> {
    this.isRunning = false;
    this.closing ??= this.closeAfterStart();
    return this.closing;
  }

  async attach(): Promise<() => Promise<void>> {
    this.servers++;
    await this.start();
    return async () => {
      if (--this.servers === 0) await this.close();
    };
  }

  async admit(): Promise<Handler | undefined> {
    try {
      if (this.closing === undefined) await this.start();
    } catch (error) {
      // Whatever status the error has, it is not about this request.
      return (exchange) => {
        logError(exchange, error);
        stageProblem(exchange, 500);
      };
    }
    if (this.isRunning) return undefined;
    return (exchange) => stageProblem(exchange, 503, "The application has been closed.");
  }

  private async openAll(): Promise<void> {
    try {
      for (const bean of this.beans) {
        await openBean(bean);
        this.opened.add(bean);
      }
      this.isRunning = this.closing === undefined;
    } catch (error) {
      // The caller is told why the start failed, which these errors must not hide.
      for (const other of await this.closeAll())
        console.error("A @PreDestroy method failed after a failed start:", other);
      throw error;
    }
  }

  private async closeAfterStart(): Promise<void> {
    await this.starting?.catch(ignore);
    const errors = await this.closeAll();
    if (errors.length > 1) throw new AggregateError(errors, "Several @PreDestroy methods failed.");
    if (errors.length === 1) throw errors[0];
  }

  private async closeAll(): Promise<unknown[]> {
    const errors: unknown[] = [];
    for (const bean of this.beans.splice(0).reverse())
      errors.push(...(await closeBean(bean, this.opened.has(bean))));
    return errors;
  }
}
