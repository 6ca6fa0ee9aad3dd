// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

export default <a>text</a>;
