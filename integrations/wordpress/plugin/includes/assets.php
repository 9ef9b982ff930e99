<?php
/**
 * Loads scripts and styles in the editor, and on only those pages that show a shader.
 *
 * @package ShaderCanvas
 */

namespace ShaderCanvas;

defined( 'ABSPATH' ) || exit;

/** What the build knows: `version`, the element's `attributes`, the `filters` that take a picture, and the chunks of `presets` and `features`. */
function build(): array {
	static $build;
	return $build ??= wp_json_file_decode( dirname( PLUGIN_FILE ) . '/build.json', array( 'associative' => true ) );
}

/** The address of one of the plugin's files. */
function asset_url( string $path ): string {
	return plugins_url( $path, PLUGIN_FILE );
}

/** Registers what block.json names. It names no `style`, which a classic theme would load on every page. */
function register_assets(): void {
	$version = build()['version'];
	wp_register_style( 'shader-canvas', asset_url( 'style.css' ), array(), $version );
	wp_style_add_data( 'shader-canvas', 'path', dirname( PLUGIN_FILE ) . '/style.css' );
	wp_register_style( 'shader-canvas-editor', asset_url( 'editor.css' ), array( 'wp-components' ), $version );

	$packages = array( 'wp-block-editor', 'wp-blocks', 'wp-components', 'wp-data', 'wp-element', 'wp-i18n' );
	wp_register_script( 'shader-canvas-editor', asset_url( 'editor.js' ), $packages, $version, true );
	wp_add_inline_script( 'shader-canvas-editor', 'var shaderCanvasUrl = ' . wp_json_encode( asset_url( '' ) . '/' ) . ';', 'before' );
	wp_set_script_translations( 'shader-canvas-editor', 'shader-canvas' );
}

/** The editor's canvas is an iframe, into which WordPress copies classic scripts but no modules. */
function enqueue_preview(): void {
	if ( is_admin() ) {
		wp_enqueue_script( 'shader-canvas-preview', asset_url( 'dist/shader-canvas.all.js' ), array(), build()['version'], true );
	}
}
add_action( 'enqueue_block_assets', __NAMESPACE__ . '\enqueue_preview' );

/** Adds to the chunks that this page needs, and returns them all. */
function needed_chunks( array $more = array() ): array {
	static $chunks = array();
	$chunks        = array_unique( array_merge( $chunks, $more ) );
	return $chunks;
}

/** Asks for the element's script, and for the chunks of these presets and features. */
function enqueue_element( array $presets, array $features ): void {
	wp_enqueue_script_module( 'shader-canvas', asset_url( 'dist/shader-canvas.js' ), array(), build()['version'] );
	foreach ( $presets as $name ) {
		needed_chunks( build()['presets'][ strtolower( trim( $name ) ) ] ?? array() );
	}
	foreach ( $features as $name ) {
		needed_chunks( build()['features'][ $name ] ?? array() );
	}
	// Just after WordPress's own modules, since some browsers ignore an import map that follows a preload.
	add_action( wp_is_block_theme() ? 'wp_head' : 'wp_footer', __NAMESPACE__ . '\print_preloads', 11 );
	if ( wp_is_block_theme() && did_action( 'wp_head' ) ) {
		add_action( 'wp_footer', __NAMESPACE__ . '\print_late_element', 11 );
	}
}

/**
 * Under a block theme WordPress prints modules only in the head, but a page builder's template renders after that.
 * If the head has the script too, the browser runs it once.
 */
function print_late_element(): void {
	wp_print_script_tag( array( 'type' => 'module', 'src' => add_query_arg( 'ver', build()['version'], asset_url( 'dist/shader-canvas.js' ) ) ) );
	print_preloads();
}

/** A chunk's name holds its hash. With a `?ver=` the browser would fetch it twice. */
function print_preloads(): void {
	foreach ( needed_chunks() as $chunk ) {
		printf( "<link rel=\"modulepreload\" href=\"%s\">\n", esc_url( asset_url( "dist/$chunk" ) ) );
	}
}

/**
 * Asks for the styles that reserve a shader's space. A classic theme has sent its head by now, and styles in the
 * footer would shift the page, so there this returns a `<style>` to go with the shader.
 */
function frame_style(): string {
	if ( ! did_action( 'wp_print_styles' ) ) {
		wp_enqueue_style( 'shader-canvas' );
		return '';
	}
	return wp_style_is( 'shader-canvas', 'done' ) ? '' : tag( 'style', array(), trim( file_get_contents( dirname( PLUGIN_FILE ) . '/style.css' ) ) );
}
