// Runs the `@PostConstruct` and `@PreDestroy` methods of one bean. Routers can share an instance
// through `beans`, so it is opened by the first of them that starts and closed by the last that closes.

/** A bean whose class has hooks, with the names of those methods in the order to call them. */
export interface ManagedBean {
  readonly type: { readonly prototype: object };
  readonly instance: object;
  readonly postConstruct?: readonly string[];
  readonly preDestroy?: readonly string[];
}

/** The instances that are open or opening, with the number of routers that use each. */
const openInstances = new WeakMap<object, { readonly opened: Promise<void>; users: number }>();

/** A hook may be private, which its name gets past. */
function callHook(instance: object, name: string): unknown {
  return (instance as Record<string, () => unknown>)[name]?.();
}

async function runPostConstruct({ instance, postConstruct = [] }: ManagedBean): Promise<void> {
  for (const name of postConstruct) await callHook(instance, name);
}

/** Runs every hook, even after one has failed, and gives what they threw. */
async function runPreDestroy({ instance, preDestroy = [] }: ManagedBean): Promise<unknown[]> {
  const errors: unknown[] = [];
  for (const name of preDestroy) {
    try {
      await callHook(instance, name);
    } catch (error) {
      errors.push(error);
    }
  }
  return errors;
}

export async function openBean(bean: ManagedBean): Promise<void> {
  const use = openInstances.get(bean.instance) ?? { opened: runPostConstruct(bean), users: 0 };
  openInstances.set(bean.instance, use);
  use.users++;
  try {
    await use.opened;
  } catch (error) {
    openInstances.delete(bean.instance);
    throw error;
  }
}

/**
 * Gives the errors of the bean's `@PreDestroy` methods.
 *
 * @param wasOpened Whether `openBean` has succeeded for the router that is closing.
 */
export async function closeBean(bean: ManagedBean, wasOpened: boolean): Promise<unknown[]> {
  // A bean with no `@PostConstruct` has been open since its constructor ran.
  if (!wasOpened && bean.postConstruct !== undefined) return [];
  const use = openInstances.get(bean.instance);
  if (use !== undefined) {
    if (wasOpened) use.users--;
    if (use.users > 0) return [];
    openInstances.delete(bean.instance);
  }
  return runPreDestroy(bean);
}
