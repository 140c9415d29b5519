// The page's handle on the worker: one call at a time, and a fresh worker after a cancel or a crash.

export class Cancelled extends Error {}

export class Auditor {
  #worker;
  #pending = null;
  ready;

  constructor() {
    this.#start();
  }

  /** Call a function of kmcheck/browser.py, with these files in its working folder. */
  async call(call, parameters, files) {
    await this.ready;
    return this.#send({ call, parameters, files });
  }

  /** Stop the audit in hand, if there is one. */
  cancel() {
    if (this.#pending && this.#pending.call !== "ready") this.#restart(new Cancelled());
  }

  #start() {
    // A worker made from a blob is bound by the page's content security policy. One made from a
    // URL would be bound only by the headers of whatever host serves the site.
    const source = `import ${JSON.stringify(new URL("worker.js", import.meta.url).href)};`;
    const url = URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
    this.#worker = new Worker(url, { type: "module" });
    this.#worker.onerror = () => this.#settle({ failure: "its files could not be loaded" });
    this.#worker.onmessage = ({ data }) => this.#settle(data);
    this.ready = this.#send({ call: "ready" });
  }

  #send(message) {
    return new Promise((resolve, reject) => {
      this.#pending = { call: message.call, resolve, reject };
      this.#worker.postMessage(message);
    });
  }

  #settle({ answer, failure }) {
    const pending = this.#pending;
    if (failure && pending.call !== "ready") return this.#restart(new Error(failure));
    this.#pending = null;
    if (failure) pending.reject(new Error(failure));
    else pending.resolve(answer);
  }

  #restart(reason) {
    const pending = this.#pending;
    this.#worker.terminate();
    this.#start();
    pending.reject(reason);
  }
}
