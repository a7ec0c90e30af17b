/** The canvas, its camera and its layers. The projection is parallel, so one scale bar holds for the whole picture. */
import * as THREE from "three";
import { OrbitControls } from "three/addons/controls/OrbitControls.js";

export type Angle = "3D" | "Top" | "Side";
export type Layer = "surfaces" | "antennas" | "zones" | "cut";

const DISTANCE = 20_000;

export class Stage {
  readonly camera = new THREE.OrthographicCamera(-1, 1, 1, -1, 0, 2 * DISTANCE);
  readonly controls: OrbitControls;
  private readonly renderer: THREE.WebGLRenderer;
  private readonly scene = new THREE.Scene();
  private readonly layers = new Map<Layer, THREE.Object3D[]>();
  private readonly resizer = new ResizeObserver(() => this.resize());
  private frame = 0;

  /** @param drawn Called after each picture, to move what lies over the canvas. */
  constructor(
    readonly canvas: HTMLCanvasElement,
    private readonly drawn: (stage: Stage) => void,
  ) {
    this.renderer = new THREE.WebGLRenderer({ canvas, antialias: true, alpha: true });
    this.renderer.setPixelRatio(Math.min(2, devicePixelRatio));
    const sun = new THREE.DirectionalLight(0xffffff, 1);
    sun.position.set(-0.5, -0.3, 1);
    this.scene.add(new THREE.AmbientLight(0xffffff, 2.25), sun);
    this.camera.up.set(0, 0, 1);
    this.controls = new OrbitControls(this.camera, canvas);
    this.controls.maxPolarAngle = Math.PI / 2;
    this.controls.zoomToCursor = true;
    this.controls.listenToKeyEvents(canvas);
    this.controls.addEventListener("change", () => this.redraw());
    this.resizer.observe(canvas);
  }

  get pixelsPerMetre(): number {
    return (this.camera.zoom * this.canvas.clientHeight) / 2;
  }

  /** Clockwise from the top of the picture, in radians. */
  get north(): number {
    return this.controls.getAzimuthalAngle();
  }

  layer(name: Layer): THREE.Object3D[] {
    return this.layers.get(name) ?? [];
  }

  show(name: Layer, objects: THREE.Object3D[]): void {
    for (const old of this.layer(name)) {
      old.removeFromParent().traverse((part) => {
        if (part instanceof THREE.Mesh || part instanceof THREE.LineSegments) {
          part.geometry.dispose();
          part.material.dispose();
        }
      });
    }
    this.layers.set(name, objects);
    for (const object of objects) {
      this.scene.add(object);
    }
    this.redraw();
  }

  /** Looks at a point, with `reach` metres in view above and below it. A side view has the azimuth running to the right. */
  look(angle: Angle, centre: THREE.Vector3, reach: number, azimuth: number): void {
    const side = (azimuth * Math.PI) / 180;
    const from = { "3D": [0.62, -0.62, 0.48], Top: [0, -1e-4, 1], Side: [Math.cos(side), -Math.sin(side), 1e-3] }[angle];
    this.controls.target.copy(centre);
    this.camera.position.copy(centre).add(new THREE.Vector3(...from).setLength(DISTANCE));
    this.zoom(1 / reach / this.camera.zoom);
  }

  zoom(factor: number): void {
    this.camera.zoom *= factor;
    this.camera.updateProjectionMatrix();
    this.controls.update();
    this.redraw();
  }

  /** In pixels from the canvas's top left corner. */
  project(point: THREE.Vector3): THREE.Vector2 {
    const { x, y } = point.clone().project(this.camera);
    return new THREE.Vector2(((1 + x) * this.canvas.clientWidth) / 2, ((1 - y) * this.canvas.clientHeight) / 2);
  }

  rayAt(pixel: THREE.Vector2): THREE.Raycaster {
    const caster = new THREE.Raycaster();
    caster.setFromCamera(
      new THREE.Vector2((2 * pixel.x) / this.canvas.clientWidth - 1, 1 - (2 * pixel.y) / this.canvas.clientHeight),
      this.camera,
    );
    return caster;
  }

  redraw(): void {
    cancelAnimationFrame(this.frame);
    this.frame = requestAnimationFrame(() => {
      this.renderer.render(this.scene, this.camera);
      this.drawn(this);
    });
  }

  dispose(): void {
    cancelAnimationFrame(this.frame);
    this.resizer.disconnect();
    this.controls.dispose();
    this.renderer.dispose();
  }

  private resize(): void {
    const [width, height] = [this.canvas.clientWidth || 1, this.canvas.clientHeight || 1];
    this.renderer.setSize(width, height, false);
    [this.camera.left, this.camera.right] = [-width / height, width / height];
    this.zoom(1);
  }
}
