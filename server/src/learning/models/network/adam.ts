import type { Penalties } from '../penalties';

const [MEAN_DECAY, SQUARE_DECAY, EPSILON] = [0.9, 0.99, 1e-8];

/** Adam, with the penalties applied by a proximal step, so that L1 gives exact zeros. */
export class Adam {
  private readonly means: Float64Array;
  private readonly squares: Float64Array;
  private steps = 0;

  constructor(
    private readonly weights: Float32Array,
    private readonly penalties: Penalties,
  ) {
    this.means = new Float64Array(weights.length);
    this.squares = new Float64Array(weights.length);
  }

  step(gradient: ArrayLike<number>, rate: number): void {
    const { weights, means, squares } = this;
    const { l1, l2 } = this.penalties;
    const meanScale = 1 / (1 - MEAN_DECAY ** ++this.steps);
    const squareScale = 1 / (1 - SQUARE_DECAY ** this.steps);
    for (let i = 0; i < weights.length; i++) {
      means[i] += (1 - MEAN_DECAY) * (gradient[i] - means[i]);
      squares[i] += (1 - SQUARE_DECAY) * (gradient[i] * gradient[i] - squares[i]);
      const size = rate / (Math.sqrt(squareScale * squares[i]) + EPSILON);
      const moved = weights[i] - size * meanScale * means[i];
      weights[i] = (moved - Math.max(-size * l1, Math.min(size * l1, moved))) / (1 + size * l2);
    }
  }
}
