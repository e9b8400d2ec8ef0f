import type { HttpRequest } from "../api/http-request.js";
import type { HttpResponse } from "../api/http-response.js";
import { Model, type ModelValues } from "./model.js";
import { View } from "../api/view.js";

/** A view together with its model. */
export class ModelAndView {
  /** A name or a `View`. With neither, the name comes from the request's path. */
  view: string | View | undefined;
  model: Model = new Model();
  status: number | undefined;

  constructor(view?: string | View, model?: ModelValues, status?: number);
  constructor(view: string | View, name: string, value: unknown);
  constructor(view?: string | View, model: ModelValues | string = {}, third?: unknown) {
    this.view = view;
    this.status = typeof model === "string" ? undefined : (third as number | undefined);
    this.addAllObjects(typeof model === "string" ? { [model]: third } : model);
  }

  /** The view's name, unless it is a `View`. */
  get viewName(): string | undefined {
    return typeof this.view === "string" ? this.view : undefined;
  }

  set viewName(name: string | undefined) {
    this.view = name;
  }

  getViewName(): string | undefined {
    return this.viewName;
  }

  setViewName(name: string): this {
    return this.setView(name);
  }

  /** The `View`, unless the view is given by its name. */
  getView(): View | undefined {
    return typeof this.view === "string" ? undefined : this.view;
  }

  /** Whether there is a view, as a name or as a `View`. */
  hasView(): boolean {
    return this.view !== undefined;
  }

  /** Whether the view is given by its name. */
  isReference(): boolean {
    return typeof this.view === "string";
  }

  setView(view: string | View): this {
    this.view = view;
    return this;
  }

  /** The status, if one has been set. */
  getStatus(): number | undefined {
    return this.status;
  }

  setStatus(status: number): this {
    this.status = status;
    return this;
  }

  getModel(): Model {
    return this.model;
  }

  /** The same as `getModel`. */
  getModelMap(): Model {
    return this.model;
  }

  /** Adds a value under a name, or an instance under its class's name, as `addAttribute` does. */
  addObject(name: string, value: unknown): this;
  addObject(instance: object): this;
  addObject(name: string | object, value?: unknown): this {
    if (typeof name === "string") this.model.set(name, value);
    else this.model.addAttribute(name);
    return this;
  }

  addAllObjects(values: ModelValues): this {
    this.model.addAllAttributes(values);
    return this;
  }

  /** Whether there is neither a view nor an attribute. */
  isEmpty(): boolean {
    return !this.hasView() && this.model.isEmpty();
  }

  /** From an interceptor's `postHandle`: renders nothing. */
  clear(): void {
    this.view = undefined;
    this.model.clear();
  }
}

/** How a `RedirectView` redirects. */
export interface RedirectOptions {
  /** The default is 302. */
  readonly status?: number;
  /** Whether a path that starts with `/` is within the base path. The default is true. */
  readonly contextRelative?: boolean;
}

/** The same as the view name `redirect:` plus a URL, with options. */
export class RedirectView extends View {
  readonly url: string;
  readonly options: RedirectOptions;

  constructor(url: string, options: RedirectOptions | boolean = {}) {
    super();
    this.url = url;
    this.options = typeof options === "boolean" ? { contextRelative: options } : options;
  }

  /** For a view that delegates to this one. The router fills in variables and attributes itself. */
  render(_model: Record<string, unknown>, _request: HttpRequest, response: HttpResponse): void {
    response.sendRedirect(this.url, this.options.status);
  }
}
