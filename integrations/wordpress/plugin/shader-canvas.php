<?php
/**
 * Plugin Name:       Shader Canvas
 * Description:       A Shader block and shortcode: animated backgrounds, effects on your own pictures, and your own GLSL.
 * Version:           {{version}}
 * Requires at least: 6.5
 * Requires PHP:      7.4
 * License:           MIT
 * Text Domain:       shader-canvas
 *
 * @package ShaderCanvas
 */

namespace ShaderCanvas;

defined( 'ABSPATH' ) || exit;

const PLUGIN_FILE = __FILE__;

require __DIR__ . '/includes/html.php';
require __DIR__ . '/includes/assets.php';
require __DIR__ . '/includes/render.php';
require __DIR__ . '/includes/block.php';
require __DIR__ . '/includes/shortcode.php';
require __DIR__ . '/includes/file-checks.php';
require __DIR__ . '/includes/uploads.php';
