"""Runs seeded programs on RxPY 1.6.1, and writes them with their logs to logs.jsonl. See rxpy-differential.test.ts."""
import inspect
import json
import os
import random
from datetime import datetime, timedelta

from rx import Observable
from rx.concurrency import VirtualTimeScheduler
from rx.core import Disposable
from rx.subjects import AsyncSubject, BehaviorSubject, ReplaySubject, Subject
from rx.testing import TestScheduler

HERE = os.path.dirname(os.path.abspath(__file__))
DEPTH = int(os.environ.get('DIFFERENTIAL_DEPTH', 1))
RUNS_OF_A_STEP = 8 * DEPTH
PIPELINES = 400 * DEPTH
END = 4000
EPOCH = datetime.utcfromtimestamp(0)


class Clock(TestScheduler):
    """Runs what is due now at once, as the engine's virtual time does, and not a tick later."""

    def schedule_absolute(self, duetime, action, state=None):
        return VirtualTimeScheduler.schedule_absolute(self, max(self.to_relative(duetime), self.clock), action, state)

    @classmethod
    def to_relative(cls, time):
        return milliseconds(time) if isinstance(time, (datetime, timedelta)) else time


class Failure(Exception):
    """An error of the program's own."""


def milliseconds(time):
    return round((time - EPOCH if isinstance(time, datetime) else time).total_seconds() * 1000)


def show(value):
    if isinstance(value, Failure):
        return str(value)
    if isinstance(value, Exception):
        return error_name(value)
    if isinstance(value, (datetime, timedelta)):
        return show(milliseconds(value))
    if isinstance(value, dict):
        return show(list(value.items()))
    if isinstance(value, set):
        return show(sorted(value))
    if isinstance(value, (list, tuple)):
        return '[%s]' % ','.join(map(show, value))
    if isinstance(value, float):
        return '%g' % round(value, 3)
    if isinstance(value, str):
        return value
    return json.dumps(value) if value is None or isinstance(value, int) else 'object'


def error_name(error):
    """The name of the engine's error for the same fault."""
    names = {
        'SequenceContainsNoElementsError': 'EmptyError',
        'ArgumentOutOfRangeException': 'ArgumentOutOfRangeError',
        'DisposedException': 'ObjectUnsubscribedError',
        'Sequence contains more than one element': 'SequenceError',
        'KeyError': 'NotFoundError',
        'ZeroDivisionError': 'RangeError',
        'The input sequence was empty': 'EmptyError',
        'Timeout': 'TimeoutError',
    }
    return names.get(type(error).__name__) or names.get(str(error)) or '%s(%s)' % (type(error).__name__, error)


def run(program):
    clock = Clock()
    calls = []
    lifetimes = [[], [], []]
    escaped = []

    def at(time, task):
        def action(*_):
            task()
        clock.schedule_absolute(time, action)

    def send(observer, mark):
        if mark == '|':
            observer.on_completed()
        elif mark == '#':
            observer.on_error(Failure('e'))
        else:
            observer.on_next(int(mark))

    def scripted(index, hot):
        signals = [(mark, int(time)) for mark, time in (entry.split('@') for entry in program['scripts'][index].split())]
        observers = []

        def broadcast(mark):
            for observer in list(observers):
                send(observer, mark)

        def subscribe(observer):
            lifetime = [clock.clock, END]
            lifetimes[index].append(lifetime)
            observers.append(observer)
            for mark, time in [] if hot else signals:
                at(clock.clock + time, lambda mark=mark: observer in observers and send(observer, mark))

            def leave():
                observers.remove(observer)
                lifetime[1] = clock.clock
            return leave

        for mark, time in signals if hot else []:
            at(time, lambda mark=mark: broadcast(mark))
        return Observable.create(subscribe)

    def logged(callback, may_throw):
        def call(*args):
            calls.append(show(args))
            if may_throw and len(calls) == program['throwAt']:
                raise Failure('thrown')
            return callback(*args)
        # RxPY finds out by trial whether a callback takes an index, so the number of parameters must stay.
        parameters = ','.join(inspect.signature(callback).parameters)
        return eval('lambda %s: call(%s)' % (parameters, parameters), {'call': call})

    def countdown(count):
        left = [count]

        def condition(source):
            left[0] -= 1
            return left[0] >= 0
        return condition

    def opened(windows):
        return windows.flat_map(lambda window, index: window.materialize().map(
            lambda signal: [index, getattr(window, 'key', None), signal.kind, getattr(signal, 'value', None)]))

    def connected(stream):
        connections = []
        for time in (300, 500, 1000):
            at(time, lambda: connections.append(stream.connect()))
        at(400 + 200 * program['n'], lambda: connections[0].dispose())
        return stream

    def requested(stream, count):
        for time in (350, 550, 1050):
            at(time, lambda: stream.request(count))
        return stream

    def fed(subject, source):
        source.subscribe(subject)
        return subject

    def disposed(subject):
        at(300, lambda: subject.on_next(1))
        at(350, subject.dispose)
        return subject

    names = {
        'O': Observable, 'Subject': Subject, 'BehaviorSubject': BehaviorSubject, 'ReplaySubject': ReplaySubject,
        'AsyncSubject': AsyncSubject, 'Disposable': Disposable, 'clock': clock, 'n': program['n'],
        's': scripted(0, program['hot']), 'other': scripted(1, True), 'cold': scripted(2, False),
        'f': lambda callback: logged(callback, True), 'safe': lambda callback: logged(callback, False),
        'add': lambda a, b: '%s+%s' % (show(a), show(b)),
        'odd': lambda x: ord(show(x)[0]) % 2 == 1,
        'size': lambda x: int(show(x)[0]) if show(x)[0].isdigit() else 0,
        'nothing': lambda: None, 'failure': Failure('e'), 'date': lambda time: EPOCH + timedelta(milliseconds=time),
        'both': lambda halves: halves[0].map(lambda x: [x]).merge(halves[1]),
        'twice': lambda stream, join: join(stream, stream),
        'countdown': countdown, 'opened': opened, 'connected': connected, 'requested': requested, 'fed': fed,
        'disposed': disposed,
    }

    def build():
        for step in program['steps']:
            names['s'] = eval(step, dict(names))

    def watch(start, stop):
        marks = []
        subscriptions = []

        def note(mark):
            marks.append('%s@%s' % (mark, clock.clock))
        at(start, lambda: subscriptions.append(names['s'].subscribe(
            lambda value: note(show(value)), lambda error: note('#' + show(error)), lambda: note('|'))))
        at(stop, lambda: [subscription.dispose() for subscription in subscriptions])
        return marks

    at(100, build)
    logs = [watch(*stay) for stay in program['stays']]
    while clock.clock < END:
        try:
            clock.advance_to(END)
        except Exception as error:
            escaped.append('%s@%s' % (show(error), clock.clock))
            clock.stop()
    return {
        'messages': [' '.join(marks) for marks in logs],
        'subscriptions': [' '.join('%s-%s' % tuple(lifetime) for lifetime in each) for each in lifetimes],
        'calls': ' '.join(calls),
        'escaped': ' '.join(escaped),
    }


def generate(section, steps, seed):
    chance = random.Random(seed)
    tied = section not in ('untied', 'pipeline') and chance.random() < 0.5
    hot = chance.random() < 0.5

    def script(time):
        entries = []
        for _ in range(chance.choice([0, 1, 2, 3, 4, 5, 5])):
            time += chance.choice([1, 1, 2, 3] + [0] * (tied and bool(entries))) * 100
            entries.append('%s@%s' % (chance.randrange(4), time))
        end = chance.choice(['|', '|', '|', '#', None])
        return ' '.join(entries + ['%s@%s' % (end, time + 100)] * bool(end))

    offsets = [100 * hot, 200, 0] if tied else [100 * hot + 11, 245, 37]
    late = chance.choice([400, 700, 1200, 2000]) + 3 * (not tied)
    stays = [[200, chance.choice([END - 1, END - 1, 500, 800]) - 20 * (not tied)], [late, END - 1]]
    return {
        'section': section, 'steps': steps, 'n': chance.randint(1, 3), 'hot': hot, 'scripts': [script(time) for time in offsets],
        'stays': stays[:1 if section == 'once' else chance.choice([1, 2, 2])],
        'throwAt': chance.choice([0, 0, chance.randint(1, 5)]) * (section != 'pipeline'),
    }


def read_steps():
    sections = {}
    with open(os.path.join(HERE, 'steps.txt')) as lines:
        for line in map(str.strip, lines):
            if line.startswith('['):
                section = sections[line.strip('[]')] = []
            elif line and not line.startswith('#'):
                section.append(line)
    return sections


def programs():
    sections = read_steps()
    for section, steps in sections.items():
        for step in steps:
            for index in range(RUNS_OF_A_STEP):
                yield generate(section, [step], '%s %s' % (step, index))
    for index in range(PIPELINES):
        chance = random.Random(index)
        yield generate('pipeline', chance.sample(sections['chained'], chance.randint(2, 3)), 'pipeline %s' % index)


with open(os.path.join(HERE, 'logs.jsonl'), 'w') as output:
    for program in programs():
        print(json.dumps([program, run(program)], separators=(',', ':')), file=output)
