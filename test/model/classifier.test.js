import { expect, test } from 'vitest';
import { Classifier } from '../../src/model/classifier.ts';
import { boolean, bucketed, categorical, crossed } from '../../src/model/features.ts';
import { Network } from '../../src/model/network.ts';
import { formatReasons, phrasesOf } from '../../src/model/reasons.ts';

const isEven = boolean('even', 'it is even', (number) => number % 2 === 0);
const size = bucketed('size', [1, 10], (number) => number, 'of its size');
const FEATURES = [isEven, size];
const WEIGHTS = {
  linear: { even: { yes: 1 }, size: { 'from 1': -2, 'from 10': 3 } },
  hidden: { input: { even: { yes: [2, -1] }, size: { 'from 1': [-3, 0.5], 'from 10': [1, 4] } }, output: [0.5, -1] },
};

test.each([
  [0, 1 + 0.5 * 2],
  [3, -2 - 0.5],
  [4, 1 - 2],
  [12, 1 + 3 + 0.5 * 3 - 3],
])('the score of %i is the linear sum plus the active units, and its contributions add up to it', (number, score) => {
  const classifier = new Classifier(FEATURES, WEIGHTS);
  expect(classifier.score(number)).toBeCloseTo(score);
  expect(classifier.explain(number).reduce((sum, { logOdds }) => sum + logOdds, 0)).toBeCloseTo(score);
});

test('packed weights give the same scores, and fit no other features', () => {
  const named = new Classifier(FEATURES, WEIGHTS);
  const packed = new Classifier(FEATURES, named.pack());
  expect([0, 3, 4, 12].map((number) => packed.score(number))).toEqual([2, -2.5, -1, 2.5]);
  expect(() => new Classifier([size], named.pack())).toThrow(/the weights do not match the features/);
});

test('a crossed feature has a value for each pair, and is absent if either is', () => {
  const { values, indexOf } = crossed(size, isEven);
  expect([12, 4, 3, 0].map((number) => values[indexOf(number)])).toEqual([
    'from 10, yes',
    'from 1, yes',
    undefined,
    undefined,
  ]);
});

test.each([2, -2, 0.5, NaN, undefined])('the index %s is out of range, in a score and in a fit', (index) => {
  const classifier = new Classifier([{ name: 'odd one', values: ['a', 'b'], phrases: ['', ''], indexOf: () => index }]);
  expect(() => classifier.score(0)).toThrow(/'odd one' has no value/);
  expect(() => classifier.inputsOf(0)).toThrow(/'odd one' has no value/);
});

test('so are a name that is not listed, and a measure that is no number', () => {
  expect(() => categorical('kind', ['a'], () => 'b').indexOf(0)).toThrow("the feature 'kind' has no value 'b'");
  expect(() => size.indexOf(NaN)).toThrow("the feature 'size' measured NaN");
  expect(() => size.indexOf(undefined)).toThrow("the feature 'size' measured undefined");
});

test.each([
  ['a feature without weights', { linear: { even: { yes: 1 } } }],
  ['weights without a feature', { linear: { ...WEIGHTS.linear, old: { yes: 1 } } }],
  ['a value under another name', { linear: { ...WEIGHTS.linear, size: { 'from 1': 0, 'from 9': 0 } } }],
  ['a value too many', { linear: { ...WEIGHTS.linear, even: { yes: 1, no: 0 } } }],
  ['a weight that is no number', { linear: { ...WEIGHTS.linear, even: { yes: null } } }],
  ['a hidden unit too many', { ...WEIGHTS, hidden: { ...WEIGHTS.hidden, output: [1, 1, 1] } }],
])('refuses %s', (_, weights) => {
  expect(() => new Classifier(FEATURES, weights)).toThrow(/the weights do not match the features/);
});

test.each([NaN, Infinity, 400, -400])('the weight %s is out of range', (weight) => {
  expect(() => new Classifier([isEven], { linear: { even: { yes: weight } } })).toThrow(/out of range/);
});

test('in a fit, a score that is not finite is an error', () => {
  expect(() => new Network(Float64Array.of(NaN, 0), 1).score([0])).toThrow(/log odds NaN/);
});

test('reasons name each strong phrase once, with one "but"', () => {
  const contributions = [
    ['long', 0.3],
    ['long', 0.3],
    ['weak', 0.2],
    ['table', -1],
    ['status', -2],
  ].map(([phrase, logOdds]) => ({ phrase, logOdds }));
  const { inFavour, against } = phrasesOf(contributions);
  expect(formatReasons(inFavour, [...against, 'long'])).toEqual(['long', 'but table', 'status']);
});
