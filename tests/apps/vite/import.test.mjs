import * as library from '@testing-library/react';
import * as React from 'react';
import * as main from 'react-responders';
import * as devtools from 'react-responders/devtools';
import * as testing from 'react-responders/testing';
import * as tracker from 'react-responders/tracker';
import { vi } from 'vitest';
import testEntries from './entries.cjs';

testEntries({ React, library, main, testing, devtools, tracker, timers: vi });
